"""The triangle mesh and the visibility sweep."""
