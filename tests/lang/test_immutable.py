import pickle
from dataclasses import FrozenInstanceError, field, replace
from functools import cached_property

import pytest

from edif.lang.diagnostics import Diagnostic
from edif.lang.immutable import frozen
from edif.lang.source import NOWHERE


@frozen
class Bar:
    size: int
    count: int = 2
    notes: list = field(default_factory=list, compare=False, repr=False)

    @cached_property
    def total(self):
        return self.size * self.count


@frozen(eq=False, kw_only=True)
class Bundle:
    bar: Bar


def test_it_compares_hashes_and_prints_by_its_fields():
    assert Bar(8) == Bar(8, 2, ["ignored"]) != Bar(8, 3)
    assert Bar(8) != (8, 2)
    assert len({Bar(8), Bar(8), replace(Bar(8), size=6)}) == 2
    assert repr(Bundle(bar=Bar(8))) == "Bundle(bar=Bar(size=8, count=2))"
    assert Bundle(bar=Bar(8)) != Bundle(bar=Bar(8))


def test_it_cannot_be_changed_but_can_cache():
    bar = Bar(8)
    for name in ("size", "count", "other"):
        with pytest.raises(FrozenInstanceError):
            setattr(bar, name, 1)
        with pytest.raises(FrozenInstanceError):
            delattr(bar, name)
    assert bar.total == 16


def test_it_survives_the_trip_to_a_worker():
    diagnostic = Diagnostic("error", "code", "message", NOWHERE, "hint")

    assert pickle.loads(pickle.dumps(diagnostic)).message == "message"


def test_each_instance_gets_its_own_default_list():
    assert Bar(8).notes == [] and Bar(8).notes is not Bar(8).notes


@pytest.mark.parametrize("given", [{}, {"count": 3}, {"size": 8, "colour": "red"}])
def test_a_missing_or_unknown_field_is_refused(given):
    with pytest.raises(TypeError):
        Bar(**given)


def test_a_keyword_field_cannot_be_given_by_position():
    with pytest.raises(TypeError):
        Bundle(Bar(8))


def test_a_field_cannot_be_given_twice():
    with pytest.raises(TypeError):
        Bar(8, size=10)
