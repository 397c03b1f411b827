"""Writes the example models beside this file."""

from __future__ import annotations

from pathlib import Path

from qgis import core
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

import indoor_planner

#: An algorithm, where its parameters come from, and the model's names for its outputs.
Step = tuple[str, dict[str, Source], dict[str, str]]


def write_model(name: str, title: str, inputs: list[core.QgsProcessingParameterDefinition], steps: list[Step]) -> None:
    model = core.QgsProcessingModelAlgorithm(title, "Indoor Planner")
    for column, definition in enumerate(inputs):
        box = core.QgsProcessingModelParameter(definition.name())
        box.setPosition(QPointF(130 + 230 * column, 60))
        model.addModelParameter(definition, box)
    for row, (algorithm, sources, outputs) in enumerate(steps, 1):
        child = core.QgsProcessingModelChildAlgorithm(f"indoorplanner:{algorithm}")
        child.setChildId(algorithm)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(130 + 120 * row, 60 + 150 * row))
        # The model designer calls a step invalid unless it has every parameter that is not flagged optional.
        usual = {
            one.name(): Source.fromStaticValue(one.defaultValue())
            for one in child.algorithm().parameterDefinitions()
            if not (one.isDestination() or one.flags() & one.Flag.FlagOptional)
        }
        for parameter, source in (usual | sources).items():
            child.addParameterSources(parameter, [source])
        results = {label: core.QgsProcessingModelOutput(label, label) for label in outputs.values()}
        for own, result in zip(outputs, results.values()):
            result.setChildId(algorithm)
            result.setChildOutputName(own)
            result.setPosition(child.position() + QPointF(300, 60))
        child.setModelOutputs(results)
        model.addChildAlgorithm(child)
    model.setParameterOrder([definition.name() for definition in inputs])
    model.updateDestinationParameters()
    model.toFile(str(Path(__file__).with_name(f"{name}.model3")))


def main() -> None:
    application = core.QgsApplication([], False)
    application.initQgis()
    plugin = indoor_planner.classFactory(None)
    plugin.initProcessing()
    given, made = Source.fromModelParameter, Source.fromChildOutput
    layer, number = core.QgsProcessingParameterFeatureSource, core.QgsProcessingParameterNumber
    plan = {"INPUT": given("rooms"), "DOORS": given("doors"), "WALLS": given("walls")}
    limit = {"TIME_LIMIT": given("seconds")}
    write_model(
        "plan_to_indoorgml",
        "Plan to cameras to IndoorGML",
        [
            layer("rooms", "Rooms", [core.QgsProcessing.SourceType.TypeVectorPolygon]),
            layer("doors", "Doors", optional=True),
            layer("walls", "Walls", optional=True),
            number("range", "Range (m)", number.Type.Double, 15),
            number("seconds", "Time limit (s)", defaultValue=60),
        ],
        [
            ("placedevices", {**plan, **limit, "RANGE": given("range")}, {"OUTPUT": "Cameras"}),
            ("exportindoorgml", {**plan, **limit, "DEVICES": made("placedevices", "OUTPUT")}, {"OUTPUT": "IndoorGML"}),
        ],
    )
    imported = {"INPUT": made("importindoorgml", "CELLS"), "DOORS": made("importindoorgml", "DOORS")}
    write_model(
        "indoorgml_to_beacons",
        "IndoorGML to beacons",
        [
            core.QgsProcessingParameterFile("file", "IndoorGML file"),
            number("seconds", "Time limit (s)", defaultValue=60),
        ],
        [
            ("importindoorgml", {"INPUT": given("file")}, {}),
            ("placebeacons", imported | limit, {"OUTPUT": "Beacons", "UNCOVERED": "Uncovered"}),
        ],
    )


if __name__ == "__main__":
    main()
