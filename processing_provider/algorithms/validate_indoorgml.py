from __future__ import annotations

import bisect
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingParameterFile

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, described, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import common

if WHEN_RUN:
    from ...core.building.levels import LevelKey
    from ...core.notes import Notes
    from ...indoorgml.checks import Checks
    from ...indoorgml.schemas import schema_problems
    from ...indoorgml.storeys import Storeys
    from ..framework.run import Run
    from ..inputs.indoorgml_file import IndoorFile
    from ..outputs.tables import POINT, Table
    from ..outputs.writing import write_to


class ValidateIndoorGml(Algorithm):
    """Checks an IndoorGML file: references, duality both ways, States inside their cells, overlap within a layer,
    closed outward solids, Transitions between cells that do not touch, and the door model.

    Given a folder with the official schemas, it also validates against those, offline.
    """

    ID = "validateindoorgml"
    TITLE = "Validate IndoorGML"
    GROUP = "IndoorGML"
    TAGS = ("ogc", "gml", "check", "xsd", "schema", "val3dity")
    PACKAGES = (*Algorithm.PACKAGES, "lxml")

    def declare(self) -> list[Parameter]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        return [
            common.indoorgml_file(),
            described(
                QgsProcessingParameterFile("SCHEMAS", "Schema folder", folder, optional=True),
                "Holds the XSDs of IndoorGML, GML 3.2.1 and XLink, from schemas.opengis.net and www.w3.org.",
            ),
            *advanced(common.units()),
            sink(
                "PROBLEMS",
                "Problems",
                "Points where there is a place. Fields: id, line, check, message, level.",
                POINTS,
            ),
            QgsProcessingOutputBoolean("VALID", "Whether there is no problem"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        file = IndoorFile(run)
        run.progress(0.4)
        checks, contents = Checks(file.contents, run.stop.check_cancel), file.contents
        problems = checks.problems()
        run.progress(0.7)
        if run.has("SCHEMAS"):
            items = sorted(contents, key=lambda item: item.line)
            lines = [item.line for item in items]
            for problem in schema_problems(
                file.path, contents, Path(self.parameterAsFile(run.values, "SCHEMAS", run.context))
            ):
                before = bisect.bisect_right(lines, problem.line)
                problems.append(
                    replace(problem, id=items[before - 1].id, place=checks.place_of(items[before - 1]))
                    if before
                    else problem
                )
        storeys = Storeys(contents, checks.bodies, Notes())
        levels = [storeys.of(contents.by_id[one.id]) if one.id in contents.by_id else None for one in problems]
        rows = [(one.place, one.id, one.line, one.check, one.message, level) for one, level in zip(problems, levels)]
        table = Table(POINT, {"id": str, "line": int, "check": str, "message": str, "level": LevelKey}, rows)
        layers = write_to(run, file.target(level for level in levels if level is not None), {"PROBLEMS": table})
        for check, count in Counter(problem.check for problem in problems).items():
            run.notes.warn("Problems of the kind '{check}': {count:,}", check=check, count=count)
        if not problems and run.has("SCHEMAS"):
            run.notes.info("Found no problem")
        elif not problems:
            run.notes.info("Found no problem; the schemas were not checked")
        return {**layers, "VALID": not problems}
