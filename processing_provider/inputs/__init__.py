"""From layers and parameter values to plain data in metres."""
