"""What every algorithm runs on: the base class, a run, parameter checks, packages, QGIS versions and translation."""
