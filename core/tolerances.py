"""Sizes that the engine and QGIS's side agree on. No imports, so that the provider loads without shapely."""

#: Square metres. A smaller piece of uncovered floor is counted, but raises no alarm.
SPECK_AREA = 1e-3
#: Metres. An edge of this length that is straight in longitude and latitude bows by BOW in a local projection.
BOWED_LENGTH, BOW = 150.0, 1e-3
