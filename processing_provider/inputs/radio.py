"""The radio values of a run: its parameters, its profile and its transmit power."""

from __future__ import annotations

from pathlib import Path

from ...core.beacons.power import POWERS, signal_at_1m
from ...core.beacons.profile import Profile, parse_profile
from ...core.beacons.request import Model, Radio
from ...core.errors import InputError
from ...core.messages import listing
from ..framework.run import Run

_LARGEST_PROFILE = 1_000_000  # bytes


def read_radio(run: Run) -> tuple[Radio, float | None]:
    """With the spread of a reading, if the run has one."""
    model = Model(run.whole("MODEL"))
    profile = _read_profile(run, model)
    radio = Radio(
        model,
        _signal_at_1m(run, profile),
        run.optional_number("RSSI_MIN"),
        run.cells("MATERIALS"),
        _chosen(run, "EXPONENT", profile.exponent if profile else None),
        run.number("HEIGHT"),
        run.number("RECEIVER_HEIGHT"),
        run.number("SLAB_THICKNESS"),
        profile.losses if profile else None,
    )
    table = radio.materials.by_name()
    fitted = profile.losses if profile else {}
    if changed := [name for name, loss in fitted.items() if name in table and table[name].loss != loss]:
        run.notes.warn("Used your {MATERIALS} in place of {PROFILE} for {materials}", materials=listing(changed))
    has_sigma = run.algorithm.parameterDefinition("SIGMA") is not None
    sigma = _chosen(run, "SIGMA", profile.sigma if profile else None) if has_sigma else 0
    run.in_effect |= {"RSSI_1M": f"{radio.rssi_1m:g}", "EXPONENT": f"{radio.exponent:g}"}
    if profile:
        losses = "; ".join(f"{name}, {one.loss:g}" for name, one in table.items())
        run.in_effect |= {"SIGMA": f"{sigma:g}", "MATERIALS": losses}
    return radio, sigma or None


def read_power(run: Run) -> float | None:
    return POWERS[run.whole("POWER") - 1] if run.whole("POWER") else None


def _read_profile(run: Run, model: Model) -> Profile | None:
    if not run.has("PROFILE"):
        return None
    if model != Model.MULTI_WALL:
        raise InputError("{PROFILE} is for the multi-wall model: leave it empty, or change {MODEL}.")
    path = Path(run.algorithm.parameterAsFile(run.values, "PROFILE", run.context))
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_PROFILE)
    except OSError:
        raise InputError("{PROFILE} cannot be opened: check the path '{path}'.", path=str(path)) from None
    profile = parse_profile(content, run.notes)
    run.notes.info(
        "{PROFILE}: {rssi_1m:g} dBm at 1 m, exponent {exponent:g}, spread {sigma:g} dB; losses in dB: {losses}",
        rssi_1m=profile.rssi_1m,
        exponent=profile.exponent,
        sigma=profile.sigma,
        losses=listing(f"{name} {loss:g}" for name, loss in profile.losses.items()),
    )
    return profile


def _is_changed(run: Run, name: str) -> bool:
    """The window gives every parameter a value, so only one that differs from its default was surely meant."""
    return run.has(name) and run.number(name) != run.algorithm.parameterDefinition(name).defaultValue()


def _chosen(run: Run, name: str, of_profile: float | None) -> float:
    if of_profile is not None and not _is_changed(run, name):
        if run.has(name) and run.number(name) != of_profile:
            run.notes.info(
                "Used the {fitted:g} in {PROFILE}, since {name!p} is at its default of {given:g}: to use that, "
                "edit the profile",
                name=name,
                given=run.number(name),
                fitted=of_profile,
            )
        return of_profile
    if of_profile is not None and run.number(name) != of_profile:
        run.notes.warn(
            "Used your {name!p} of {given:g} in place of the {fitted:g} in {PROFILE}",
            name=name,
            given=run.number(name),
            fitted=of_profile,
        )
    return run.number(name)


def _signal_at_1m(run: Run, profile: Profile | None) -> float:
    if (power := read_power(run)) is None:
        return _chosen(run, "RSSI_1M", profile.rssi_1m if profile else None)
    if _is_changed(run, "RSSI_1M"):
        raise InputError("{POWER} and {RSSI_1M} both set the signal at 1 m: leave one at its default.")
    if profile is None:
        signal = signal_at_1m(power)
    elif profile.power is not None:
        signal = profile.rssi_1m + power - profile.power
    else:
        raise InputError(
            "{PROFILE} does not say at which power the surveyed beacons sent: calibrate again with {POWER}, or leave "
            "that at its default here."
        )
    run.notes.info("{POWER}: took the signal at 1 m to be {signal:g} dBm", signal=signal)
    return signal
