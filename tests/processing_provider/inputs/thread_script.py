"""For test_threads.py: the same run in a thread, outside it, and after it has ended, in a QGIS that has seen no CRS."""

import os
import sys
import threading

from osgeo import ogr
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QThread
from shapely import box
from support.layers import layer, run, start_qgis

#: A room of 20 by 10 m at 60° north.
ROOMS = {
    "EPSG:3857": box(0, 8_401_000, 40, 8_401_020),
    "EPSG:4326": box(0, 60, 20 / 55_800, 60 + 10 / 111_412),
    "EPSG:32632": box(500_000, 6_650_000, 500_020, 6_650_010),
}
crs, path = sys.argv[1], f"{sys.argv[2]}/cameras.gpkg"
has_run, may_end = threading.Event(), threading.Event()


def place():
    count = run("placedevices", INPUT=layer([ROOMS[crs]], crs), RANGE=5, ITERATIONS=20, OUTPUT=path)["COUNT"]
    file = ogr.Open(path)
    print(count, f"EPSG:{file.GetLayer('cameras').GetSpatialRef().GetAuthorityCode(None)}", flush=True)


class Worker(QThread):
    def run(self):
        try:
            place()
        finally:
            has_run.set()
        may_end.wait()


start_qgis()
worker = Worker()
worker.start()
has_run.wait()
place()
may_end.set()
worker.wait()
place()
assert QgsVectorLayer(path).featureCount() == 6
os._exit(0)
