"""Array types, and the few array idioms that the compiler's stages share."""

from collections.abc import Sequence
from itertools import pairwise
from math import prod
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]


class Rows:
    """Base of a dataclass whose fields are all arrays with one row per item."""

    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __len__(self) -> int:
        return len(getattr(self, next(iter(self.__dataclass_fields__))))

    def take(self, rows: Ints | Bools | slice) -> Self:
        """The chosen rows, in the order given."""
        if isinstance(rows, np.ndarray) and rows.dtype == bool:
            rows = np.flatnonzero(rows)
        return type(self)(**{name: getattr(self, name)[rows] for name in self.__dataclass_fields__})

    def changed(self, **columns: Any) -> Self:
        """A copy with some columns replaced."""
        kept = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return type(self)(**kept | columns)

    @classmethod
    def stack(cls, tables: Sequence[Self]) -> Self:
        """The rows of one or more tables, one table after another."""
        names = cls.__dataclass_fields__
        return cls(**{name: np.concatenate([getattr(t, name) for t in tables]) for name in names})


def runs(starts: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """Every index of the runs `starts[i] : starts[i] + counts[i]`, as (run, index) pairs."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts)[run] + starts[run]


def rows_by(group: Ints, count: int) -> list[Ints]:
    """The rows in each of `count` groups, in their own order; group -1 is left out."""
    order = np.argsort(group, kind="stable")
    bounds = np.searchsorted(group[order], np.arange(count + 1)).tolist()
    return [order[start:stop] for start, stop in pairwise(bounds)]


def total_by(group: Ints, values: Floats, count: int) -> Floats:
    """The sum of the rows of `values` in each of `count` groups; group -1 is left out."""
    flat = values.reshape(len(values), prod(values.shape[1:]))
    sums = [np.bincount(group + 1, column, count + 1)[1:] for column in flat.T]
    return np.stack(sums, axis=1).astype(np.float64).reshape(count, *values.shape[1:])
