"""The buildings of one file, a row each."""

from collections.abc import Sequence

from edif.lang.messages import msg
from edif.lang.units import FORCE, NUMBER, TIME
from edif.report.outline import Cell, Column, Section, Table
from edif.runtime.results import BuildingResults

_COLUMNS = (
    Column(msg("building")),
    Column(msg("weight"), FORCE),
    Column(msg("period"), TIME, 3),
    Column(msg("shear"), FORCE),
    Column(msg("worst ratio"), NUMBER, 2),
    Column(msg("failing"), NUMBER),
    Column(msg("not checked"), NUMBER),
)


def overview(buildings: Sequence[BuildingResults]) -> Section:
    return Section(msg("Buildings"), [Table(_COLUMNS, [_row(each) for each in buildings])])


def _row(results: BuildingResults) -> list[Cell]:
    seismic, checks = results.actions.seismic, results.checks
    return [
        results.name,
        results.model.stories.weight.sum(),
        max(results.analysis.modes.periods, default=None),
        max(direction.base_shear for direction in seismic.directions) if seismic else None,
        worst.ratio if (worst := checks.greatest()) else None,
        checks.counts["fail"],
        checks.counts["not-checked"],
    ]
