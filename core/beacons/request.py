"""What the user asks of a beacon plan."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from ..arguments import check_numbers, settle_option
from ..building.goal import Goal
from ..building.scope import Scope
from ..errors import InputError
from ..messages import Message, listing
from .materials import Materials

#: dBm at 1 m. The first metre costs 40 dB at 2.4 GHz, and few beacons send more than 4 dBm.
LOUDEST = -35
_FAINTEST = -90  # dBm at 1 m
_BEST_RECEIVER, _WORST_RECEIVER = -105, -60  # dBm
_LEAST_EXPONENT, _MOST_EXPONENT = 1.5, 5
_MOST_LOSS = 60  # dB
_HIGHEST_RECEIVER = 3.0  # metres


class Model(IntEnum):
    MULTI_WALL = 0
    ENVIRONMENT_FACTOR = 1


class Method(IntEnum):
    AUTOMATIC = 0
    COP = 1
    LNS_R = 2
    LNS_U = 3
    LNS_COP = 4
    LNS_COP_R = 5
    EA = 6
    PORTFOLIO = 7

    @property
    def is_lazy(self) -> bool:
        """Whether it computes a beacon's coverage only when it needs it."""
        return self in (Method.LNS_R, Method.LNS_U, Method.EA)


@dataclass(frozen=True)
class Radio:
    """Signals are in dBm and lengths in metres. `rssi_min` is the model's own default where it is None.

    `losses` are those of a profile, by material.
    """

    model: Model = Model.MULTI_WALL
    rssi_1m: float = -59.0
    rssi_min: float | None = None
    material_cells: Sequence[object] = ()
    exponent: float = 2.0
    height: float = 2.5
    receiver_height: float = 1.2
    slab_thickness: float = 0.3
    losses: Mapping[str, float] | None = None
    materials: Materials = field(init=False, compare=False)

    def __post_init__(self) -> None:
        settle_option(self, "model", Model)
        check_numbers(self, "rssi_1m")
        check_numbers(self, "rssi_min", is_optional=True)
        check_numbers(self, "exponent", above=0)
        check_numbers(self, "height", "receiver_height", "slab_thickness", least=0)
        materials = Materials(self.material_cells, self.model == Model.ENVIRONMENT_FACTOR, self.losses)
        object.__setattr__(self, "materials", materials)
        if not self.threshold < self.rssi_1m:
            raise InputError(
                "{RSSI_MIN} ({threshold:g} dBm) is not below {RSSI_1M} ({rssi_1m:g} dBm), so nothing is heard: "
                "lower {RSSI_MIN} or raise {RSSI_1M}.",
                threshold=self.threshold,
                rssi_1m=self.rssi_1m,
            )

    @property
    def threshold(self) -> float:
        if self.rssi_min is not None:
            return self.rssi_min
        return -85.0 if self.model == Model.MULTI_WALL else -100.0

    @property
    def lowest_path(self) -> float | None:
        """The height up to which furniture is no wall. The pixel model knows no heights."""
        return min(self.height, self.receiver_height) if self.model == Model.MULTI_WALL else None

    def doubts(self) -> Iterator[str]:
        """A warning for each value that is allowed, but unlike any real beacon, phone or building."""
        if self.rssi_1m > LOUDEST:
            yield Message(
                "{RSSI_1M} is {rssi_1m:g} dBm, which is likely a transmit power and overstates the coverage: "
                "the signal at 1 m is 40 to 60 dB less",
                rssi_1m=self.rssi_1m,
            )
        if self.rssi_1m < _FAINTEST:
            yield Message(
                "{RSSI_1M} is {rssi_1m:g} dBm, which is weaker than beacons are at 1 m: -59 is usual",
                rssi_1m=self.rssi_1m,
            )
        if self.threshold < _BEST_RECEIVER:
            yield Message(
                "{RSSI_MIN} is {threshold:g} dBm, which no phone hears and overstates the coverage: -85 is usual",
                threshold=self.threshold,
            )
        if self.threshold > _WORST_RECEIVER:
            yield Message(
                "{RSSI_MIN} is {threshold:g} dBm, which is far stronger than a phone needs: -85 is usual",
                threshold=self.threshold,
            )
        if self.receiver_height > _HIGHEST_RECEIVER:
            yield Message(
                "{RECEIVER_HEIGHT} is {receiver_height:g} m, which is out of a person's reach: 1.2 is usual",
                receiver_height=self.receiver_height,
            )
        if self.model == Model.MULTI_WALL:
            if not _LEAST_EXPONENT <= self.exponent <= _MOST_EXPONENT:
                yield Message(
                    "{EXPONENT} is {exponent:g}, which is unlike a building: 1.6 to 4 is usual", exponent=self.exponent
                )
            if self.materials["slab"].loss < 1:
                yield Message(
                    "{MATERIALS} gives a slab next to no loss, which overstates the coverage from other levels"
                )
            if lossy := [one.name for one in self.materials if one.loss > _MOST_LOSS]:
                yield Message(
                    "{MATERIALS} gives {lossy} a loss of over {most_loss} dB, which lets nothing through",
                    lossy=listing(lossy),
                    most_loss=_MOST_LOSS,
                )


@dataclass(frozen=True)
class Request(Goal):
    """A beacon counts towards `k` from `margin` decibels above the threshold.

    With no `scope` all floor counts. With a `sigma`, the spread of a reading in decibels, the accuracy is measured too.
    """

    k: int = 3
    radio: Radio = Radio()
    cell_size: float = 1.0
    spacing: float = 3.0
    on_walls: bool = False
    max_hdop: float | None = None
    method: Method = Method.AUTOMATIC
    wants_heat_map: bool = False
    margin: float = 0.0
    scope: Scope | None = None
    sigma: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        check_numbers(self, "cell_size", above=0)
        check_numbers(self, "spacing", "margin", least=0)
        check_numbers(self, "max_hdop", "sigma", above=0, is_optional=True)
        settle_option(self, "method", Method)
        if self.max_hdop is not None and self.max_hdop < 0.1:
            raise InputError(
                "{MAX_HDOP} {max_hdop:g} would take hundreds of beacons for each place: give 1.5 to 5.",
                max_hdop=self.max_hdop,
            )
        if self.radio.model != Model.MULTI_WALL and (self.sigma or self.margin or self.scope):
            raise InputError(
                "{SIGMA}, {MARGIN}, {SCOPE} and {NEEDS} need the multi-wall model: empty them, or change {MODEL}."
            )
        if self.radio.threshold + self.margin >= self.radio.rssi_1m:
            raise InputError(
                "{RSSI_MIN} with {MARGIN} ({needed:g} dBm) is not below {RSSI_1M} ({rssi_1m:g} dBm), so no beacon "
                "counts: lower them, or raise the beacons' power.",
                needed=self.radio.threshold + self.margin,
                rssi_1m=self.radio.rssi_1m,
            )

    @property
    def least_gap(self) -> float:
        """Grid points that are exactly SPACING apart must pass, whatever the rounding."""
        return self.spacing - 1e-7
