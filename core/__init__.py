"""The engine: no QGIS, no Qt, no files. Lengths are metres and angles degrees."""
