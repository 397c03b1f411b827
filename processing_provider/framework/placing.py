"""The one way of every placement, and of a partition: search, measure what will be written, report and write."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from ...core.building.result import Result
from ...core.messages import Message
from ..inputs.plan import Plan
from ..outputs.read_back import read_back
from ..outputs.tables import Table
from ..outputs.writing import write_layers
from ..presentation.findings import summary
from ..presentation.report import Report
from .run import Run

_Result = TypeVar("_Result")

_NEW_DEVICES, _NOTHING_MORE = Message("New devices"), Report()


def search(
    run: Run,
    plan: Plan,
    place: Callable[..., _Result],
    request: object,
    table: Callable[[Run, Plan, Any], Table],
    own_fields: Sequence[str] = (),
) -> _Result:
    """The engine's answer. It measures the coverage on `table`, with these numeric fields, as OUTPUT will hold it."""

    def as_written(found: Sequence[object]) -> object:
        return read_back(run, plan, table(run, plan, found), own_fields)

    return place(plan.building, request, run.stop, run.solver(), run.progress, as_written)


def write_result(
    run: Run,
    plan: Plan,
    result: Result,
    tables: Mapping[str, Table],
    more: Report = _NOTHING_MORE,
    noun: str = _NEW_DEVICES,
) -> dict[str, Any]:
    """Writes the layers and the report, to which `more` adds, and returns the algorithm's results."""
    usual = summary(result, noun)
    report = replace(more, findings=[*usual.findings, *more.findings], warnings=[*usual.warnings, *more.warnings])
    # QGIS drops numpy's numbers.
    return write_layers(run, plan, tables, report) | {
        "COUNT": result.count,
        "COVERAGE": float(result.coverage),
        "LOWER_BOUND": None if result.lower_bound is None else int(result.lower_bound),
        "COVERAGE_BOUND": None if result.coverage_bound is None else float(result.coverage_bound),
        "BOUND_SCOPE": "anywhere" if result.holds_anywhere else "candidates",
        "OPTIMAL": bool(result.is_optimal),
    }
