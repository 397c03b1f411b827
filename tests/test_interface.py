"""The public interface may only grow. After adding to it, run this file with PIN_INTERFACE=1."""

import importlib
import inspect
import json
import os
from enum import EnumMeta

import pytest
from qgis.core import QgsVectorLayer, QgsWkbTypes
from support.known_answers import ROOT
from support.layers import run
from support.small_jobs import IDS, algorithm_of, outputs

from indoor_planner import api

PINNED = ROOT / "tests" / "data" / "interface.txt"
#: The paths that version 0.1 called stable. All the names of `api` are so too.
FUNCTIONS = (
    "core.building.build.build",
    "core.building.model.Feature",
    "core.covering.placement.place",
    "core.covering.placement.Placement",
    "core.covering.request.Request",
    "core.covering.request.Sensor",
    "core.covering.sites.Device",
    "core.optimize.stop.Stop",
    "indoorgml.from_building.document_of",
    "indoorgml.writer.write",
)


def algorithm_facts(name, inputs, folder):
    """One line for each thing that a script or a model may rely on."""
    algorithm, results = algorithm_of(name), run(name, **inputs, **outputs(name, folder))
    for one in algorithm.parameterDefinitions():
        is_required = one.defaultValue() is None and not one.flags() & one.Flag.FlagOptional
        yield f"{name} {one.name()} {one.type()} {'required' if is_required else json.dumps(one.defaultValue())}"
        if not (is_required or one.isDestination() or one.flags() & one.Flag.FlagOptional):
            yield f"{name} {one.name()} in a valid model required"
        for position, option in enumerate(one.options() if one.type() == "enum" else ()):
            yield f"{name} {one.name()} option {position} {option}"
        if one.type() == "sink":
            made = QgsVectorLayer(results[one.name()])
            yield f"{name} {one.name()} geometry {QgsWkbTypes.displayString(made.wkbType())}"
            fields = [field for field in made.fields() if field.name() != "fid"]
            yield from (f"{name} {one.name()} field {field.name()} {field.typeName()}" for field in fields)
    yield from (f"{name} {one.name()} {one.type()}" for one in algorithm.outputDefinitions())


def function_facts(path, prefix=""):
    module, _, name = path.rpartition(".")
    function = getattr(importlib.import_module(f"indoor_planner.{module}"), name)
    name = prefix + name
    if isinstance(function, EnumMeta):
        yield from (f"{name} option {one.value} {one.name}" for one in function)
        return
    if prefix:
        yield f"{name} exists"
    arguments = () if function is api.Cancelled else inspect.signature(function).parameters.values()
    for position, one in enumerate(arguments):
        is_required = one.default is one.empty and one.kind != one.VAR_KEYWORD
        yield f"{name} {one.name} argument {position} {'required' if is_required else 'optional'}"


def broken(pinned, facts):
    """What is gone, and what old callers would now have to give."""
    known = {line.split()[0] for line in pinned}
    demanded = {line for line in facts - pinned if line.endswith(" required") and line.split()[0] in known}
    return sorted((pinned - facts) | demanded)


def test_the_interface_only_grows(small_inputs, tmp_path):
    facts = {line for name in IDS for line in algorithm_facts(name, small_inputs[name], tmp_path / name)}
    facts |= {line for path in FUNCTIONS for line in function_facts(path)}
    facts |= {line for name in api.__all__ for line in function_facts(f"api.{name}", "api.")}
    assert broken(set(PINNED.read_text("utf-8").splitlines()), facts) == []
    if os.environ.get("PIN_INTERFACE"):
        PINNED.write_text("".join(f"{line}\n" for line in sorted(facts)), "utf-8")
    assert facts == set(PINNED.read_text("utf-8").splitlines())


@pytest.mark.parametrize(
    ("facts", "is_broken"),
    [
        ({"a M option 0 x", "a M option 1 y", "a N number 1", "b INPUT source required"}, False),
        ({"a M option 0 y", "a M option 1 x"}, True),
        ({"a M option 0 x", "a N number required"}, True),
    ],
)
def test_what_counts_as_a_break(facts, is_broken):
    assert bool(broken({"a M option 0 x"}, facts)) == is_broken
