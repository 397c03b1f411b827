"""How far off a position is, found by simulating fixes."""
