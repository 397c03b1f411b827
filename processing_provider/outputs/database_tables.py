"""Tables replaced inside a GeoPackage or SQLite file, in one transaction."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.messages import Message
from ..framework.compat import quiet_gdal


class TableSwap:
    """Entering copies the draft's tables into the target. Leaving without `commit` undoes that. Faults are OSErrors."""

    def __init__(self, draft: Path, target: Path) -> None:
        self._draft, self._target = draft, target
        self._database: Any = None

    def __enter__(self) -> TableSwap:
        try:
            with _reporting():
                draft = _done(gdal.OpenEx(str(self._draft), gdal.OF_VECTOR))
                drivers = [draft.GetDriver().ShortName]
                self._database = _done(gdal.OpenEx(str(self._target), gdal.OF_VECTOR | gdal.OF_UPDATE, drivers))
                _done(self._database.StartTransaction() == ogr.OGRERR_NONE)
                for index in range(draft.GetLayerCount()):
                    self._copy(draft.GetLayer(index))
        except BaseException:
            self.__exit__()
            raise
        return self

    def commit(self) -> None:
        with _reporting():
            _done(self._database.CommitTransaction() == ogr.OGRERR_NONE)
        self._database = None

    def __exit__(self, *_: object) -> None:
        if self._database is not None:
            with contextlib.suppress(OSError), _reporting():
                self._database.RollbackTransaction()
            # Newer GDALs then try to restore triggers that the rollback has restored, and complain.
            with contextlib.suppress(OSError), _reporting():
                if hasattr(self._database, "Close"):
                    self._database.Close()
            self._database = None

    def _copy(self, table: Any) -> None:
        options = ["OVERWRITE=YES", f"GEOMETRY_NAME={table.GetGeometryColumn() or 'geom'}"]
        copy = _done(self._database.CreateLayer(table.GetName(), table.GetSpatialRef(), table.GetGeomType(), options))
        for field in table.schema:
            _done(copy.CreateField(field) == ogr.OGRERR_NONE)
        for feature in table:
            row = ogr.Feature(copy.GetLayerDefn())
            row.SetFrom(feature)
            _done(copy.CreateFeature(row) == ogr.OGRERR_NONE)


@contextlib.contextmanager
def _reporting() -> Iterator[None]:
    """Another plugin may have told GDAL to raise."""
    try:
        with quiet_gdal():
            yield
    except RuntimeError as error:
        raise OSError(str(error)) from None


def _done(result: Any) -> Any:
    if result is None or result is False:
        raise OSError(gdal.GetLastErrorMsg() or Message("it is no database of this kind"))
    return result
