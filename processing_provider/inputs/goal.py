"""What every placement and evaluation is asked for, and which features are its devices."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...core.building.model import Feature
from ...core.errors import InputError
from ...core.notes import Notes
from ...core.shapes import parts
from ..framework.run import Run
from .plan import Plan, read_layer

#: For each job, what its devices' `kind` may say.
_WORDS = {
    "camera": r"camera|kamera|cctv|^sensor$",
    "beacon": r"beacon|bluetooth|\bble\b",
    "landmark": r"landmark|marker|apriltag|aruco",
}


def read_goal(
    run: Run,
    plan: Plan,
    kind: str,
    own_fields: Sequence[str],
    texts: Sequence[str] = (),
    zones: Sequence[Feature] | None = None,
) -> dict[str, Any]:
    """The fields of a Goal. An evaluation has DEVICES in place of EXISTING, and no budget or target.

    The devices' `own_fields` are numbers, and their `texts` become facts. A design brings its own `zones`.
    """
    layer, budget = "DEVICES" if run.has("DEVICES") else "EXISTING", run.optional_whole("BUDGET")
    numbers = (*own_fields, *["existing"] * (layer == "DEVICES"))
    existing = read_layer(run, plan.frame, layer, ("level", "kind", "id"), numbers, texts)
    if layer == "DEVICES" and existing and not any(parts(feature.geometry, 0) for feature in existing):
        raise InputError("{DEVICES} has no points: give a point layer; Centroids makes one from other shapes.")
    existing = _of_kind(existing, kind, layer, run.notes)
    if (run.optional_number("TARGET") or 100) <= 1:
        run.notes.warn(
            "{TARGET} is in percent, so it asks for only {target:g} % of the floor", target=run.number("TARGET")
        )
    if budget is not None and budget < run.whole("K") and not existing:
        run.notes.warn(
            "{BUDGET} is below {K}, so no place can have {k} devices: raise {BUDGET} or lower {K}", k=run.whole("K")
        )
    return {
        "k": run.whole("K"),
        "budget": budget,
        "target": (run.optional_number("TARGET") or 100) / 100,
        "existing": existing,
        "forbidden": read_layer(run, plan.frame, "FORBIDDEN"),
        "zones": read_layer(run, plan.frame, "ZONES", numbers=("weight",)) if zones is None else zones,
        "existing_layer": layer,
    }


def _of_kind(features: Sequence[Feature], kind: str, layer: str, notes: Notes) -> list[Feature]:
    """Without those whose kind belongs to another job. A kind that names none, such as `dome`, is taken to fit."""
    kept = []
    for feature in features:
        named = [own for own, words in _WORDS.items() if re.search(words, feature.category, re.IGNORECASE)]
        if named and kind not in named:
            notes.warn(
                "{layer!p}: left out devices of the kind '{kind}', which is another job's",
                feature.id,
                layer=layer,
                kind=feature.category,
            )
        else:
            kept.append(feature)
    return kept
