"""Bluetooth beacons across storeys: the radio models, the searches and the heat map."""
