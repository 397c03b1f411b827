"""The points that stand for a stage's needs in the search."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..faces import Face
from ..scene import Patch

NO_FACE = -1


@dataclass(frozen=True)
class Spots:
    """x, y, z: (n,) metres. `weight` is the weighted area that each stands for.

    A spot with an index in `face` stands for that face's whole width.
    """

    x: Floats
    y: Floats
    z: Floats
    density: Floats
    weight: Floats
    face: Ints

    @classmethod
    def on_floor(cls, patch: Patch, points: Floats, areas: Floats) -> Spots:
        ones = np.ones(len(points))
        return cls._of(
            points, patch.z * ones, patch.density * ones, patch.weight * areas, np.full(len(points), NO_FACE)
        )

    @classmethod
    def of_faces(cls, faces: Sequence[Face], first: int, weight: float) -> Spots:
        points = np.reshape([face.ends.mean(axis=0) for face in faces], (-1, 2))
        z, density = np.reshape([(face.z, face.density) for face in faces], (-1, 2)).T
        return cls._of(points, z, density, np.full(len(faces), weight), first + np.arange(len(faces)))

    @classmethod
    def _of(cls, points: Floats, z: Floats, density: Floats, weight: Floats, face: Ints) -> Spots:
        x, y, z, density = (own.astype(np.float32) for own in (*points.T, z, density))
        return cls(x, y, z, density, weight, face)

    @classmethod
    def joined(cls, parts: Sequence[Spots]) -> Spots:
        return cls(*(np.concatenate([getattr(part, one.name) for part in parts]) for one in fields(cls)))

    def __len__(self) -> int:
        return len(self.x)

    def __getitem__(self, which: Ints | Bools | slice) -> Spots:
        return Spots(
            self.x[which], self.y[which], self.z[which], self.density[which], self.weight[which], self.face[which]
        )

    def xy_of(self, row: int) -> Floats:
        return np.array([self.x[row], self.y[row]], float)

    @property
    def xy(self) -> Floats:
        return np.c_[self.x, self.y].astype(float)


def sampled(weights: Floats, most: int, rng: np.random.Generator, favour: Floats | float = 1.0) -> tuple[Ints, Floats]:
    """Indices and weights of about so many that stand for all. Heavy and favoured ones are the likelier to be taken."""
    if len(weights) <= most:
        return np.arange(len(weights)), weights
    odds = weights * favour
    odds = np.minimum(odds * most / odds.sum(), 1)
    taken = np.flatnonzero(np.diff((odds.cumsum() + rng.random()).astype(int), prepend=0))
    return taken, weights[taken] / odds[taken]


def by_weight(weights: Floats, rng: np.random.Generator) -> int:
    """A random index, with odds by these weights."""
    totals = weights.cumsum()
    return int(np.searchsorted(totals, rng.random() * totals[-1], "right"))
