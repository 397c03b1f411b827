"""Sizes that the engine and the map agree on. It imports nothing, so that the provider loads without shapely."""

#: Square metres. A smaller piece of uncovered floor is counted, but raises no alarm.
SPECK_AREA = 1e-3
