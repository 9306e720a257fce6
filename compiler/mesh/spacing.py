"""Where mesh points go along a line, and which points are one and the same."""

import numpy as np
from scipy.spatial import KDTree

from edif.compiler.arrays import Floats, Ints, runs
from edif.compiler.geometry.proximity import components


def divisions(lengths: Floats, sizes: Floats | float) -> Ints:
    """The fewest equal pieces of each length that are no longer than its size."""
    return np.maximum(np.ceil(lengths / sizes - 1e-6), 1).astype(np.int64)


def thinned(values: Floats, gap: float) -> Floats:
    """The values in order, less those within `gap` of the one kept before."""
    kept: list[float] = []
    for value in np.unique(values).tolist():
        if not kept or value - kept[-1] > gap:
            kept.append(value)
    return np.array(kept)


def subdivided(marks: Floats, sizes: Floats | float) -> Floats:
    """The sorted marks, with points spread evenly between each two."""
    lengths = np.diff(marks)
    counts = divisions(lengths, sizes)
    gap, step = runs(np.zeros_like(counts), counts)
    return np.append(marks[gap] + lengths[gap] * step / counts[gap], marks[-1])


def ruler(marks: Floats, extents: Floats, sizes: Floats, tolerance: float) -> Floats:
    """Points along a line: the marks, and enough between them for each of the (k, 2) extents."""
    marks = thinned(marks, tolerance)
    middles = (marks[1:, None] + marks[:-1, None]) / 2
    covered = (extents[:, 0] < middles) & (middles < extents[:, 1])
    return subdivided(marks, np.where(covered, sizes, np.inf).min(axis=1))


def merged(points: Floats, tolerance: float) -> tuple[Floats, Ints]:
    """The distinct points, and the row of each given point among them. The earliest one stays."""
    group = components(len(points), KDTree(points).query_pairs(tolerance, output_type="ndarray"))
    _, kept, row = np.unique(group, return_index=True, return_inverse=True)
    return points[kept], row


def piercings(lines: Floats, offsets: Floats, tolerance: float) -> Floats:
    """Where (m, 2, 3) lines end on a plane or cross it, given their ends' offsets from it."""
    clear = np.abs(offsets) > tolerance
    crosses = clear.all(axis=1) & (offsets[:, 0] * offsets[:, 1] < 0)
    (start, end), (before, after) = lines[crosses].transpose(1, 0, 2), offsets[crosses].T
    return np.vstack([lines[~clear], start + (end - start) * (before / (before - after))[:, None]])
