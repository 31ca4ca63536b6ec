"""Stage 5: the plus fraction's MW and SG for each gas, where a footer, a side panel or a sentence states them.

A stated number counts if it is stated of the plus fraction. The whole sample's never does, and a bare `MW` only if it
is too high to be the sample's.
"""

from typing import NamedTuple

import numpy as np

from ...cells.errors import Refusal, show
from ...fluids.components import PLUS
from ..columns import Columns
from ..columns.profile import ColumnProfile
from ..thresholds import HEAVIEST_PLUS_MW
from ..words.labels import OWN_PLUS
from ..words.properties import Given, read_property
from .footers import At, Statement, find_statements


class PlusFraction(NamedTuple):
    properties: dict[int, dict[str, Given]]  # by the column of the gas
    cells: set[At]  # that they came from
    doubts: dict[int, str]  # by the column of the gas


def find_plus_fraction(columns: Columns) -> PlusFraction:
    profile = columns.profile
    gases = [gas for gas in columns.gases if gas]
    stated = PlusFraction({gas.c: {} for gas in gases}, set(), {})
    counted = np.count_nonzero(profile.amounts[:, [gas.c for gas in gases]], axis=1)
    plus = [n for n, name in enumerate(profile.names) if name and name.family == PLUS and counted[n]]
    if not plus:
        return stated
    name = profile.names[plus[-1]]
    assert name
    owner = {c: gas.c for gas in gases for c in (gas.c, *gas.same_gas)}
    series = list(find_statements(columns, profile.rows.components[plus[-1]]))
    bare = [
        s
        for numbers in series
        for s in numbers
        if s.subject is None and s.kind == "mw" and _is_too_heavy(profile, owner, s, plus[-1])
    ]
    for numbers in sorted(series, key=lambda numbers: numbers[0].subject is None):
        numbers = [
            s for s in numbers if s.subject in (name.key, OWN_PLUS) or (s.subject is None and _is_beside(s, bare))
        ]
        numbers = [
            s for s in numbers if not (s.kind == "density" and 1.5 < (_value(s.kind, s.given) or 0) < 10)
        ]  # a gas gravity
        if len(numbers) == len(gases):  # one number for each gas
            shares = list(zip(stated.properties, numbers, strict=True))
        elif any(s.at[1] in owner for s in numbers) and (len(gases) > 1 or len(numbers) > 1):
            shares = [(owner[s.at[1]], s) for s in numbers if s.at[1] in owner]
        else:
            shares = [(c, s) for s in numbers for c in stated.properties]
        for c, statement in shares:
            first = stated.properties[c].setdefault(statement.kind, statement.given)
            if first is statement.given:
                stated.cells.add(statement.at)
            elif statement.kind == "mw" and abs((_value("mw", first) or 0) - (_value("mw", statement.given) or 0)) > 1:
                stated.doubts[c] = (
                    f"the MW of {name.key} is stated as {show(first.cell)} and as {show(statement.given.cell)}; "
                    "the first was used"
                )
    return stated


def _value(kind: str, given: Given) -> float | None:
    try:
        return read_property(kind, given, "")
    except Refusal:
        return None


def _is_too_heavy(profile: ColumnProfile, owner: dict[int, int], statement: Statement, plus: int) -> bool:
    """Whether a bare `MW` cannot be the whole sample's."""
    c = owner.get(statement.at[1], next(iter(owner.values())))
    shares = profile.amounts[:, c] / (profile.sums[c] or 1)
    heaviest = np.where(profile.masses > 0, profile.masses, HEAVIEST_PLUS_MW)
    return bool(shares[plus]) and (_value("mw", statement.given) or 0) > max(float(shares @ heaviest), 70)


def _is_beside(statement: Statement, bare: list[Statement]) -> bool:
    """Whether it is one of those bare MWs, or an SG that stands next to one."""
    (r, c), is_mw = statement.at, statement.kind == "mw"
    return statement in bare if is_mw else any(abs(r - s.at[0]) + abs(c - s.at[1]) <= 2 for s in bare)
