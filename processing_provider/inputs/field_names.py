"""The names by which fields are found."""

USUAL_NAMES = {
    "level": ("level", "floor", "storey", "story", "lvl", "ordinal", "level_id", "floor_id", "etage", "geschoss"),
    "name": ("name", "room_name", "label", "ref", "room_no", "number", "text"),
    "category": ("category", "type", "room_type", "use", "usage", "kind", "class", "indoor"),
    "kind": ("kind",),
    "id": ("device_id", "id", "fid"),
    "material": ("material", "wall_material", "wall_mater"),
}

#: The degrees, clockwise from true north, of the north from which a device's azimuth runs.
GRID_NORTH = "grid_north"
