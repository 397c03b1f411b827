"""A table of camera models, as people save it."""
