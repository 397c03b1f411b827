"""The Building: levels, rooms, doors and walls, cleaned and in metres near the origin."""
