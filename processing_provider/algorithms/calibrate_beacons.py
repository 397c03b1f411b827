from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, TABLE, Parameter, advanced, described, layer, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import beacons, common

if WHEN_RUN:
    from ...core.beacons.calibration.calibrate import calibrate
    from ...core.beacons.power import signal_at_1m
    from ...core.beacons.request import Radio
    from ..framework.run import Run
    from ..inputs.plan import read_plan
    from ..inputs.radio import read_power
    from ..inputs.survey import read_survey
    from ..outputs.survey_residuals import residual_table
    from ..outputs.writing import write_layers
    from ..presentation.calibration_report import calibration_report


class CalibrateBeacons(Algorithm):
    """Fits the signal model to readings from your building, and writes a radio profile for the other beacon algorithms.

    Hang a few beacons, and record what a phone hears at 20 or more points: near and far, in the open and behind each
    kind of wall. Keep the beacons that were not heard in the table, as they show how far a signal does not reach.

    The error is measured on points that were left out of the fit. The log names the values that the survey cannot
    tell, and the beacons that fit badly.
    """

    ID = "calibratebeacons"
    TITLE = "Calibrate beacons"
    GROUP = "Design"
    TAGS = ("beacon", "bluetooth", "ble", "rssi", "survey", "fingerprint", "path loss", "profile", "fit")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            layer(
                "DEVICES",
                "Beacons",
                "Points with a level, an id in 'id', 'beacon', 'device_id' or 'name', and optionally a 'height'.",
                [POINTS, TABLE],
                optional=False,
            ),
            layer(
                "SURVEY",
                "Survey",
                "Points with a level, and 'beacon' and 'rssi' or one column for each beacon. Empty, 0 and 100 mean not "
                "heard. Optional fields: 'height' and 'phone'.",
                [POINTS, TABLE],
                optional=False,
            ),
            beacons.power("At which the surveyed beacons sent. With it, the profile serves other powers too."),
            *beacons.heights(),
            *advanced(beacons.materials()),
            described(
                QgsProcessingParameterFileDestination("PROFILE", "Radio profile", "JSON files (*.json)"),
                "The fitted values, for the other beacon algorithms.",
            ),
            sink(
                "RESIDUALS",
                "Residuals",
                "A point for each beacon at each survey point. Fields: level, beacon, phone, rssi, predicted, residual "
                "(rssi less predicted), scans, heard, distance.",
                POINTS,
                True,
            ),
            described(common.report(), "One HTML file with the fit, a plot of it, and maps of the residuals."),
            QgsProcessingOutputNumber("RSSI_1M", "Signal at 1 m (dBm)"),
            QgsProcessingOutputNumber("EXPONENT", "Path loss exponent"),
            QgsProcessingOutputNumber("SIGMA", "Error on points left out of the fit (dB)"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        plan, power = read_plan(run), read_power(run)
        radio = Radio(
            rssi_1m=signal_at_1m(power or 0),
            material_cells=run.cells("MATERIALS"),
            height=run.number("HEIGHT"),
            receiver_height=run.number("RECEIVER_HEIGHT"),
        )
        result = calibrate(plan.building, *read_survey(run, plan), radio, run.notes, run.stop, run.progress)
        profile, tables = replace(result.profile, power=power), {"RESIDUALS": residual_table(plan.building, result)}
        written = write_layers(run, plan, tables, calibration_report(result), {"PROFILE": profile.as_json()})
        return {**written, "RSSI_1M": profile.rssi_1m, "EXPONENT": profile.exponent, "SIGMA": profile.sigma}
