"""The ways in which the search of one space changes its State. `gallery` decides when each has its turn."""
