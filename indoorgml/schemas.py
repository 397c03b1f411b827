"""Validation against the XSDs in a folder, offline."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from lxml import etree

from ..core.errors import InputError
from ..core.messages import Message
from .checks import Problem
from .items import Contents
from .reader import SAFELY, refusing_bad_xml
from .writer import CORE, NAVIGATION

_MOST_PROBLEMS = 1_000
_MOST_FILES = 20_000


class _Offline(etree.Resolver):
    """Finds each schema in the folder by as much of its address as matches. Nothing else is ever opened."""

    def __init__(self, files: list[Path], core: Path) -> None:
        super().__init__()
        self._files, self._core = files, core
        self.missing: list[str] = []

    def resolve(self, url: str, _: str, context: Any) -> Any:
        steps = url.replace("\\", "/").split("/")[::-1]

        def matching(path: Path) -> int:
            return next(
                (index for index, pair in enumerate(zip(path.parts[::-1], steps)) if pair[0] != pair[1]), len(steps)
            )

        best = self._core if steps[0] == self._core.name else max(self._files, key=matching)
        if best.name != steps[0]:
            self.missing.append(url)
            return self.resolve_string("<missing/>", context)
        return self.resolve_string(best.read_bytes(), context, base_url=best.as_posix())


def schema_problems(path: Path, contents: Contents, folder: Path) -> list[Problem]:
    if contents.namespace != CORE:
        message = Message("The file is not in the namespace of IndoorGML 1.0 and 1.1, which the schemas are for.")
        return [Problem("", 1, "schema", message)]
    schema = _schema(folder, contents.names_1_1 or any("level" in cell.texts for cell in contents.cells))
    with refusing_bad_xml(), path.open("rb") as file:
        tree = etree.parse(file, etree.XMLParser(**SAFELY))
    schema.validate(tree)
    return [
        Problem("", error.line, "schema", re.sub(r"\{http[^}]*\}", "", error.message))
        for error in list(schema.error_log)[:_MOST_PROBLEMS]
    ]


def _schema(folder: Path, is_1_1: bool) -> etree.XMLSchema:
    files = sorted(path.resolve() for path, _ in zip(folder.rglob("*.xsd"), range(_MOST_FILES)))
    cores = [path for path in files if path.name == "indoorgmlcore.xsd"]
    cores = [path for path in cores if bool(re.search(rb'\sversion="1\.1', path.read_bytes())) == is_1_1]
    if not cores:
        version = "1.1" if is_1_1 else "1.0.3"
        raise InputError(
            "{SCHEMAS} holds no indoorgmlcore.xsd of version {version}: put the official schemas there.",
            version=version,
        )
    parser, resolver = etree.XMLParser(**SAFELY), _Offline(files, cores[0])
    parser.resolvers.add(resolver)
    imports = "".join(
        f'<import namespace="{space}" schemaLocation="http://schemas.opengis.net/indoorgml/1.0/{name}"/>'
        for space, name in ((CORE, "indoorgmlcore.xsd"), (NAVIGATION, "indoorgmlnavi.xsd"))
    )
    try:
        return etree.XMLSchema(
            etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>', parser)
        )
    except etree.XMLSchemaParseError as error:
        cause = (
            Message("lacks {file}", file=resolver.missing[0])
            if resolver.missing
            else Message("has a faulty schema ({cause})", cause=" ".join(str(error).split())[:150])
        )
        raise InputError(
            "{SCHEMAS} {cause}: put the official IndoorGML, GML 3.2.1 and XLink schemas there.", cause=cause
        ) from None
