"""Placement on exact geometry, by witnesses and candidates."""
