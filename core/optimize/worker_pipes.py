"""Arrays on the pipes between a run and its solver process."""

from __future__ import annotations

import io
from typing import IO, Any

import numpy as np


def send(pipe: IO[bytes], *arrays: Any) -> None:
    packed = io.BytesIO()
    np.savez(packed, *arrays)
    pipe.write(packed.tell().to_bytes(8, "little") + packed.getvalue())
    pipe.flush()


def receive(pipe: IO[bytes]) -> list[Any]:
    size = int.from_bytes(pipe.read(8), "little")
    # A length that makes no sense is something else's text on the pipe.
    if not 0 < size < 2**32 or len(packed := pipe.read(size)) < size:
        raise EOFError("its process ended")
    return list(np.load(io.BytesIO(packed)).values())
