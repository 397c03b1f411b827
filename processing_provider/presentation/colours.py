"""The colours that the map and the report share."""

INK, DEVICE, BLIND, DOOR, GOOD, BLUE = "#26323f", "#5f3dc4", "#e03131", "#f08c00", "#2f9e44", "#1c7ed6"
