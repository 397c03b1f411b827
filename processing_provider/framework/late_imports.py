"""Lets an algorithm's file import the engine at its top, and the provider still load quickly and without shapely.

    if WHEN_RUN:
        from ...core.cells.partition import partition

Python skips such a block. The base class carries it out before each run, once it has found the packages.
"""

from __future__ import annotations

import ast
import importlib
import inspect
from functools import cache
from types import ModuleType

WHEN_RUN: bool = False


def import_late(module: ModuleType) -> None:
    for statement in _late_statements(module):
        for alias in statement.names:
            if isinstance(statement, ast.Import):
                name = alias.name if alias.asname else alias.name.partition(".")[0]
                importlib.import_module(alias.name)
                setattr(module, alias.asname or name, importlib.import_module(name))
            else:
                source = __import__(statement.module or "", vars(module), None, [alias.name], statement.level)
                setattr(module, alias.asname or alias.name, getattr(source, alias.name))


@cache
def _late_statements(module: ModuleType) -> list[ast.Import | ast.ImportFrom]:
    statements = []
    for block in ast.parse(inspect.getsource(module)).body:
        if isinstance(block, ast.If) and ast.unparse(block.test) == "WHEN_RUN":
            for statement in block.body:
                if not isinstance(statement, (ast.Import, ast.ImportFrom)):
                    raise TypeError(f"{module.__name__} has more than imports under WHEN_RUN")
                statements.append(statement)
    return statements
