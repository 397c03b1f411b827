"""The parameters that the algorithms for beacons share."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterFile

from ...core.beacons.materials import DEFAULTS
from ...core.beacons.power import POWERS, signal_at_1m
from ...core.messages import Message
from ..framework.declare import (
    POLYGONS,
    Parameter,
    advanced,
    choice,
    described,
    number,
    optional,
    positive,
    sink,
    table,
)
from . import designs

OWN_FIELDS = "'height' and 'rssi_1m'"
#: What a design takes unless it is told otherwise, in decibels.
SIGMA, MARGIN = 5, 6

_SCOPE_ROWS = (
    "Rows such as office, cover. The need is cover, none (no coverage, but beacons may hang there) or private (no "
    "beacon in it). In a category, * stands for any text."
)


def radio() -> list[Parameter]:
    """With the choice of a model."""
    return [
        choice(
            "MODEL",
            "Radio model",
            "Multi-wall takes a loss for each wall and slab on the true path. The other is the beacon paper's.",
            ["Multi-wall", "Environment factor, on pixels"],
        ),
        profile(),
        *signals(),
        *advanced(
            power(),
            positive(
                "MAX_HDOP",
                "Highest HDOP",
                "A limit on how one-sided the beacons that a place hears may be; 3 is usual. A place above it is not "
                "covered. It says nothing of the error in metres. Empty means no limit.",
            ),
            *propagation(),
            number("SLAB_THICKNESS", "Slab thickness (m)", "For the environment factor between levels.", 0.3, 0, 5),
        ),
    ]


def profile() -> Parameter:
    parameter = QgsProcessingParameterFile(
        "PROFILE", "Radio profile", optional=True, fileFilter="JSON (*.json);;All (*)"
    )
    text = "The file from Calibrate beacons. Its values replace those that you leave at their defaults."
    return described(parameter, text)


def power(text: str = "") -> Parameter:
    text = text or Message(
        "Sets the signal at 1 m to a planning value, such as -59 dBm for a power of 0 dBm. With a profile, it adds the "
        "difference from the power of the survey."
    )
    return optional(
        choice("POWER", "Transmit power", text, ["Not given", *(f"{one:+} dBm".replace("+0", "0") for one in POWERS)])
    )


def signals() -> list[Parameter]:
    return [
        number(
            "RSSI_1M",
            "Signal at 1 m (dBm)",
            "What a phone receives at 1 m, at the power you will set. It is not the transmit power.",
            round(signal_at_1m(0)),
            -100,
            30,
        ),
        number(
            "RSSI_MIN",
            "Weakest usable signal (dBm)",
            "Empty means -85 for the multi-wall model and -100 for the environment factor.",
            None,
            -150,
            0,
        ),
    ]


def propagation() -> list[Parameter]:
    return [
        materials(),
        positive("CELL_SIZE", "Cell size (m)", "Of the places to cover, the heat map and the pixels.", 1, most=1000),
        *heights(),
        number("EXPONENT", "Path loss exponent", "The multi-wall model's n: 2 in free space.", 2, 1, 10),
    ]


def materials() -> Parameter:
    return table(
        "MATERIALS",
        "Materials",
        "Rows of a name, a loss and a factor, such as glass,6,10. They change or add to the built-in rows.",
        ["Material", "Loss (dB)", "Environment factor"],
        DEFAULTS,
    )


def heights() -> list[Parameter]:
    return [
        positive("HEIGHT", "Mounting height (m)", "Of the beacons above their floor.", 2.5),
        number("RECEIVER_HEIGHT", "Receiver height (m)", "Of the phone or tag above its floor.", 1.2, 0, 100),
    ]


def spacing() -> Parameter:
    return number("SPACING", "Least spacing (m)", "Between beacons on one level. 0 means none.", 3, 0, 1000)


def sigma(text: str, default: float | None) -> Parameter:
    return number("SIGMA", "Spread of a reading (dB)", text, default, 0.1, 30)


def margin(text: str, default: float | None) -> Parameter:
    return number("MARGIN", "Signal margin (dB)", text, default, 0, 60)


def needs() -> Parameter:
    return designs.needs(_SCOPE_ROWS, "Need: cover, none or private")


def heat_map() -> Parameter:
    return sink(
        "CELLS",
        "Heat map",
        "Fields: level, beacons (how many are heard, with the margin), rssi (the strongest, in dBm), hdop, covered, "
        "in_scope and, where fixes are simulated, error (the metres within which 90 % of those nearby lie).",
        POLYGONS,
        True,
    )


def accuracy_outputs() -> list[QgsProcessingOutputDefinition]:
    return [
        QgsProcessingOutputNumber("ERROR_MEDIAN", "Median error of the simulated fixes (m)"),
        QgsProcessingOutputNumber("ERROR_P90", "Error within which 90 % of the simulated fixes lie (m)"),
        QgsProcessingOutputNumber("WORST_P90", "The same on the worst level (m)"),
        QgsProcessingOutputNumber("LEVEL_RIGHT", "Share of the simulated fixes on the right level, 0 to 1"),
    ]
