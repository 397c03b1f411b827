"""The colours that the map and the report share."""

from ...core.messages import Message

INK, DEVICE, BLIND, DOOR, GOOD, BLUE = "#26323f", "#5f3dc4", "#e03131", "#f08c00", "#2f9e44", "#1c7ed6"
STANDING, PRIVATE, GLASS, LOW = "#868e96", "#d0c4dd", "#22d3ee", "#c9a87c"
#: The least pixels a metre of each band of detail, its name and its colour.
DETAIL = (
    (25, Message("Detect: 25 px/m"), "#dcedf8"),
    (62.5, Message("Observe: 62.5 px/m"), "#a9d3ee"),
    (125, Message("Recognise: 125 px/m"), "#6fbfb5"),
    (250, Message("Identify: 250 px/m"), "#3a9d63"),
)
