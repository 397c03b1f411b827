"""Output files are written beside their targets, and moved into place together or not at all."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
import uuid
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...core.errors import InputError
from ...core.messages import Message
from .database_tables import TableSwap
from .destinations import Destination
from .places import DATABASES, Place, check_apart, sidecars


class Delivery:
    """The drafts of one run. `used` is what they must not touch. Leaving the `with` block removes what is not moved."""

    def __init__(self, used: Sequence[Place] = ()) -> None:
        self._used = used
        self._folders: dict[Destination, Path] = {}

    def __enter__(self) -> Delivery:
        return self

    def __exit__(self, *_: object) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def draft(self, destination: Destination) -> Path:
        """Where to write it for now. Tables of one file share their draft."""
        target = destination.real_path
        with writing(destination):
            if not (folder := self._shared_folder(destination)):
                _check_target(destination)
                # Not by tempfile, which on Windows tries for hours in a folder that cannot be written to.
                folder = target.parent / f".indoor_planner_{uuid.uuid4().hex[:12]}"
                os.mkdir(folder)
                self._folders[destination] = folder
                os.mkdir(folder / "new")
                if destination.keeps_others and target.exists() and not _is_swapped(destination):
                    shutil.copyfile(target, folder / "new" / target.name)
        self._folders[destination] = folder
        return next((folder / "new").iterdir(), folder / "new" / target.name)

    def check(self) -> None:
        """Raises if a draft would destroy an input or another output, or cannot take its place."""
        check_apart([place for one in self._folders for place in self._places(one)], self._used)
        for destination in self._folders:
            with writing(destination):
                for target in filter(os.path.lexists, self._targets(destination)):
                    _check_replaceable(target, _is_swapped(destination))

    def deliver(self) -> None:
        self.check()
        files = {folder: destination for destination, folder in self._folders.items()}
        swaps = {one: folder for folder, one in files.items() if _is_swapped(one)}
        with contextlib.ExitStack() as undo:
            begun = []
            for destination, folder in swaps.items():
                with writing(destination):
                    begun.append(undo.enter_context(TableSwap(next((folder / "new").iterdir()), destination.real_path)))
            for destination in (one for one in files.values() if one not in swaps):
                with writing(destination):
                    self._move(destination, undo)
            for destination, swap in zip(swaps, begun):
                with writing(destination):
                    swap.commit()
            undo.pop_all()

    def _shared_folder(self, destination: Destination) -> Path | None:
        own = Place("", destination.path)
        is_table = destination.keeps_others
        sharers = (one for one in self._folders if is_table and one.keeps_others and own.meets(Place("", one.path)))
        return next((self._folders[one] for one in sharers), None)

    def _targets(self, destination: Destination) -> list[Path]:
        """The files that it replaces, and the old sidecars that would no longer fit."""
        parent = destination.real_path.parent
        new = [parent / draft.name for draft in sorted((self._folders[destination] / "new").iterdir())]
        if not destination.driver or _is_swapped(destination):
            return new
        return list(dict.fromkeys([*new, *(old for file in new for old in sidecars(file))]))

    def _places(self, destination: Destination) -> list[Place]:
        targets = dict.fromkeys([destination.real_path, *self._targets(destination)])
        return [Place(destination.name, target, destination.table) for target in targets]

    def _move(self, destination: Destination, undo: contextlib.ExitStack) -> None:
        folder = self._folders[destination]
        for target in self._targets(destination):
            old, new = folder / target.name, folder / "new" / target.name
            if os.path.lexists(target):
                os.replace(target, old)
                undo.callback(self._put_back, destination, old, target)
            if new.exists():
                with contextlib.suppress(OSError):
                    shutil.copymode(old, new)
                os.replace(new, target)
                undo.callback(_withdraw, target, new)

    def _put_back(self, destination: Destination, old: Path, target: Path) -> None:
        try:
            os.replace(old, target)
        except OSError:
            self._folders = {one: folder for one, folder in self._folders.items() if folder != old.parent}
            raise InputError(
                "{output!p} could not be written, nor its old file put back: take that from '{folder}'.",
                output=destination.name,
                folder=old.parent,
            ) from None


@contextlib.contextmanager
def writing(destination: Destination) -> Iterator[None]:
    """Turns the system's refusal into a sentence."""
    try:
        yield
    except OSError as error:
        own = next((one for one in error.args if isinstance(one, Message)), None)
        cause = own or " ".join((error.strerror or str(error)).split())
        raise InputError(
            "{output!p} cannot be written to '{path}' ({cause}): "
            "close the file wherever it is open, in QGIS too, or choose another place or format.",
            output=destination.name,
            path=destination.path,
            cause=cause,
        ) from None


def _is_swapped(destination: Destination) -> bool:
    """A database that is there may be large and open, so its tables are replaced inside it."""
    target = destination.real_path
    return (
        destination.keeps_others
        and target.suffix.lower() in DATABASES
        and target.exists()
        and bool(target.stat().st_size)
    )


def _check_target(destination: Destination) -> None:
    name, path = destination.name, destination.real_path
    if os.path.exists(path) and not os.path.isfile(path):
        raise InputError("{name!p} is '{path}', which is not a file: give a file name.", name=name, path=path)
    if not os.path.isdir(path.parent):
        raise InputError(
            "{name!p} is in the folder '{folder}', which does not exist: create it or choose another.",
            name=name,
            folder=path.parent,
        )


def _check_replaceable(path: Path, is_shared: bool) -> None:
    if not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    if not is_shared:
        # Windows refuses this for an open file. Opening it instead would lift SQLite's locks on other systems.
        os.rename(path, path)


def _withdraw(target: Path, draft: Path) -> None:
    with contextlib.suppress(OSError):
        os.replace(target, draft)
