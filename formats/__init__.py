"""Floor plans in other formats, as plain rooms, doors and walls. No QGIS."""
