"""The fewest beacons for an accuracy in metres."""
