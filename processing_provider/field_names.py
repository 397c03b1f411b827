"""The names by which fields are found, and the property in which the level switcher keeps a layer's filter."""

USUAL_NAMES = {
    "level": ("level", "floor", "storey", "story", "lvl", "ordinal", "level_id", "floor_id", "etage", "geschoss"),
    "name": ("name", "room_name", "label", "ref", "room_no", "number", "text"),
    "category": ("category", "type", "room_type", "use", "usage", "kind", "class", "indoor"),
    "kind": ("kind",),
    "material": ("material", "wall_material", "wall_mater"),
}

OWN_FILTER = "indoor_planner/own_filter"
