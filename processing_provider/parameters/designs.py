"""The parameters that the designs of cameras and of beacons share."""

from __future__ import annotations

from ..framework.declare import POLYGONS, Parameter, choice, layer, number, positive, table


def scope() -> Parameter:
    return choice(
        "SCOPE",
        "What to cover",
        "Public areas are circulation, stairs, escalators and ramps, or every room where the plan has no circulation.",
        ["Public areas", "Every room", "Only what the needs and zones name"],
    )


def needs(help_text: str, header: str) -> Parameter:
    return table("NEEDS", "Needs by room category", help_text, ["Category, use or name", header], [])


def zones(help_text: str) -> Parameter:
    return layer("ZONES", "Zones", help_text, [POLYGONS])


def target() -> Parameter:
    return positive("TARGET", "Target coverage (%)", "The share of the floor in scope to cover.", 99, most=100)


def install_cost() -> Parameter:
    return number("INSTALL_COST", "Cost of installing a device", "Added to the price of each new device.", 0, 0, 1e9)


def mount() -> Parameter:
    return choice("MOUNT", "Mounting", "Columns count as walls.", ["Anywhere", "On walls"])


def forbidden() -> Parameter:
    return layer("FORBIDDEN", "Forbidden areas", "Polygons: no new device here.", [POLYGONS])
