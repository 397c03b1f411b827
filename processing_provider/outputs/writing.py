"""Results to output layers and files, all of them or none."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import shapely
from qgis.core import QgsProcessingException

from ...core.errors import InputError
from ...core.messages import Message
from ...core.notes import sentence
from ..framework.preparation import load_on_completion
from ..framework.run import Run
from ..framework.translation import worded
from ..inputs.plan import Plan
from ..presentation.report import Page, Report, report_html
from .delivery import Delivery, writing
from .destinations import Destination
from .layer_files import draft_layer, fill, table_name
from .recorded_crs import fitting_target
from .tables import Content, Table, Target, content_of


def write_layers(
    run: Run,
    plan: Plan,
    tables: Mapping[str, Table],
    report: Report | None = None,
    texts: Mapping[str, str] | None = None,
) -> dict[str, str]:
    """Write the outputs that are wanted, in INPUT's CRS, and log the report's findings. `texts` are other files."""
    page = ""
    if report and run.has("REPORT"):
        shown = {name: replace(tables[name], rows=list(tables[name].rows)) for name in report.shown if name in tables}
        records = {name: [dict(zip(("geometry", *own.fields), row)) for row in own.rows] for name, own in shown.items()}
        devices = records.get("OUTPUT", [])
        places = plan.frame.from_metres(shapely.get_coordinates([row["geometry"] for row in devices]))
        for row, (x, y) in zip(devices, places):
            row["position"] = f"{x:.7f}, {y:.7f}" if plan.frame.crs.is_geographic else f"{x:.2f}, {y:.2f}"
        findings = [worded(sentence(text), run.algorithm) for text in report.findings]
        # Whatever the run has warned of may qualify its result.
        warnings = [worded(text, run.algorithm) for text in (*map(sentence, report.warnings), *run.notes.warnings)]
        line, *doubts = (worded(sentence(text), run.algorithm) for text in (plan.summary.line, *plan.summary.doubts))
        crs = plan.frame.crs.name if plan.frame.crs.is_on_earth else Message("the plan's coordinates")
        in_words = replace(report, findings=findings, warnings=warnings, plan=line, doubts=doubts)
        title, check = run.algorithm.displayName(), run.stop.check_cancel
        page = report_html(Page(title, in_words, plan.building, crs, records, run.settings(), check))
        tables = {**tables, **shown}
    destinations = write_to(run, target_of(plan), tables, page, texts)
    for index, text in enumerate(report.findings if report else ()):
        run.notes.info(text)
        for doubt in () if index else plan.summary.doubts:
            run.notes.warn(doubt)
    for text in report.warnings if report else ():
        run.notes.warn(text)
    return destinations


def target_of(plan: Plan) -> Target:
    return Target(plan.frame.crs, plan.frame.from_metres, plan.building.level_keys, plan.frame.extent)


def write_to(
    run: Run, target: Target, tables: Mapping[str, Table], page: str = "", texts: Mapping[str, str] | None = None
) -> dict[str, str]:
    written, wanted = {}, [name for name in tables if run.has(name)]
    with Delivery(run.used) as delivery:
        for name in (name for name in wanted if name in run.files):
            file = run.files[name]
            draft = draft_layer(delivery, file, _content_for(run, file, tables[name], target))
            path = file.path if draft.name == file.real_path.name else file.real_path.with_name(draft.name)
            written[name] = f"{path}|layername={table_name(file)}" if file.keeps_others else str(path)
        for name, text in {**(texts or {}), **({"REPORT": page} if page else {})}.items():
            with writing(run.files[name]):
                delivery.draft(run.files[name]).write_text(text, encoding="utf-8")
            written[name] = str(run.files[name].path)
        others = {
            name: content_of(tables[name], target, "", run.stop.check_cancel) for name in wanted if name not in written
        }
        # Everything that can be cancelled comes before the first output is touched.
        run.stop.check_cancel()
        delivery.check()
        written |= {name: _write_to_sink(run, name, content) for name, content in others.items()}
        delivery.deliver()
    for name in (name for name in wanted if name in run.files):
        load_on_completion(run.algorithm, name, run.values[name], written[name], run.context)
    return written


def _content_for(run: Run, file: Destination, table: Table, target: Target) -> Content:
    table = replace(table, rows=list(table.rows))
    fitting = fitting_target(file, table, target, run.transform_context)
    if fitting is not target:
        run.notes.warn(
            "{output!p} is written in longitude and latitude, since its format cannot record {crs}: "
            "a GeoPackage keeps any CRS",
            output=file.name,
            crs=target.crs.name,
        )
    return content_of(table, fitting, file.driver, run.stop.check_cancel)


def _write_to_sink(run: Run, name: str, content: Content) -> str:
    """A temporary layer, or a table on a database server."""
    crs = content.crs.crs
    try:
        sink, uri = run.algorithm.parameterAsSink(run.values, name, run.context, content.fields, content.shape, crs)
    except QgsProcessingException as error:
        raise _unwritten(name, " ".join(str(error).split())) from None
    if sink is None:
        raise _unwritten(name, Message("no layer was created"))
    if not crs.isValid() and (layer := run.context.temporaryLayerStore().mapLayer(uri)):
        layer.setCrs(crs)  # QGIS 3.22 labels a temporary layer with no CRS as longitude/latitude
    if not fill(sink, content):
        raise _unwritten(name, " ".join(sink.lastError().split()) or Message("features were refused"))
    return uri


def _unwritten(name: str, cause: str) -> InputError:
    return InputError(
        "{name!p} could not be written ({cause}): choose another place or format.", name=name, cause=cause
    )
