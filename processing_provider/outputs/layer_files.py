"""One output layer written to its draft."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import shapely
from qgis.core import QgsCoordinateTransformContext, QgsFeatureSink, QgsVectorFileWriter

from ...core.errors import InputError
from ...core.messages import Message
from ..inputs.projections import Projection
from .delivery import Delivery, writing
from .destinations import Destination
from .tables import POINT, Content, Table, Target, content_of

_Action = QgsVectorFileWriter.ActionOnExistingFile


def draft_layer(delivery: Delivery, destination: Destination, content: Content) -> Path:
    """The draft's main file, whose name the format may have changed. It is closed on return."""
    path, driver = delivery.draft(destination), destination.driver
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, destination.encoding
    options.layerName = table_name(destination) if destination.keeps_others else ""
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    options.actionOnExistingFile = _Action.CreateOrOverwriteLayer if path.exists() else _Action.CreateOrOverwriteFile
    if driver == "MapInfo File" and np.isfinite(content.bounds).all():
        # MapInfo stores whole steps across its bounds, which by default are centimetres long.
        margin = np.ptp(content.bounds.reshape(2, 2), axis=0).max() or 1
        bounds = content.bounds + margin * np.array([-1, -1, 1, 1])
        options.layerOptions = [*options.layerOptions, f"BOUNDS={','.join(map(repr, bounds.tolist()))}"]
    before = set(path.parent.iterdir())
    with writing(destination):
        writer = QgsVectorFileWriter.create(
            str(path), content.fields, content.shape, content.crs.crs, QgsCoordinateTransformContext(), options
        )
        is_open = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
        is_written, error = is_open and fill(writer, content), writer.errorMessage().replace(str(path), path.name)
        takes_no_fields = writer.hasError() == QgsVectorFileWriter.WriterError.ErrAttributeCreationFailed
        del writer
        if takes_no_fields:
            raise InputError(
                "{output!p} cannot be a {ending} file, which does not take its fields: "
                "choose another format, such as GeoPackage.",
                output=destination.name,
                ending=path.suffix,
            )
        if not is_written:
            raise OSError(error or Message("features were refused"))
    if path.exists():
        return path
    made = set(path.parent.iterdir()) - before
    return min(made, key=lambda one: (one.suffix not in (".shp", ".tab"), one.name), default=path)


def fill(sink: QgsFeatureSink, content: Content) -> bool:
    return sink.addFeatures(content.features, QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()


def table_name(destination: Destination) -> str:
    return destination.table or destination.path.stem


def rehearse(delivery: Delivery, destination: Destination) -> None:
    """A draft of one point, which shows what files the format makes of this name, and whether it can."""
    if not destination.driver:
        with writing(destination):
            delivery.draft(destination).touch()
        return
    target = Target(Projection.of("EPSG:4326"), lambda points: points, (0,))
    table = Table(POINT, {"level": str}, [(shapely.Point(0, 0), "")])
    draft_layer(delivery, destination, content_of(table, target, destination.driver, lambda: None))
