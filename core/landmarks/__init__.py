"""Wall landmarks for robots: visibility intersection and integer programming."""
