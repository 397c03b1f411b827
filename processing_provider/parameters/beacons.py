"""The parameters that placing and evaluating beacons share."""

from __future__ import annotations

from ...core.beacons.materials import DEFAULTS
from ..framework.declare import POLYGONS, Parameter, advanced, choice, number, positive, sink, table

OWN_FIELDS = "'height' and 'rssi_1m'"


def radio() -> list[Parameter]:
    return [
        choice(
            "MODEL",
            "Radio model",
            "Multi-wall takes a loss for each wall and slab on the true path. The other is the beacon paper's.",
            ["Multi-wall", "Environment factor, on pixels"],
        ),
        number(
            "RSSI_1M",
            "Signal at 1 m (dBm)",
            "What a phone receives at 1 m, at the power you will set. It is not the transmit power.",
            -59,
            -100,
            30,
        ),
        number(
            "RSSI_MIN",
            "Weakest usable signal (dBm)",
            "Empty means -85 for the multi-wall model and -100 for the environment factor.",
            None,
            -150,
            0,
        ),
        positive(
            "MAX_HDOP",
            "Highest HDOP",
            "The factor by which a range error grows into a position error; 3 is usual. A place above it is not "
            "covered. Empty means no limit.",
        ),
        *advanced(
            table(
                "MATERIALS",
                "Materials",
                "Rows of a name, a loss and a factor, such as glass,6,10. They change or add to the built-in rows.",
                ["Material", "Loss (dB)", "Environment factor"],
                DEFAULTS,
            ),
            positive(
                "CELL_SIZE", "Cell size (m)", "Of the places to cover, the heat map and the pixels.", 1, most=1000
            ),
            positive("HEIGHT", "Mounting height (m)", "Of the beacons above their floor.", 2.5),
            number("RECEIVER_HEIGHT", "Receiver height (m)", "Of the phone or tag above its floor.", 1.2, 0, 100),
            number("EXPONENT", "Path loss exponent", "The multi-wall model's n: 2 in free space.", 2, 1, 10),
            number("SLAB_THICKNESS", "Slab thickness (m)", "For the environment factor between levels.", 0.3, 0, 5),
        ),
    ]


def heat_map() -> Parameter:
    return sink(
        "CELLS",
        "Heat map",
        "Fields: level, beacons (how many are heard), rssi (the strongest, in dBm), hdop, covered.",
        POLYGONS,
        True,
    )
