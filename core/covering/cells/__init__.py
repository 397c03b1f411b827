"""Rooms cut into cells."""
