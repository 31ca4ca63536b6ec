"""Rows that would count the same molecules twice, such as C7+ under C7 to C36+, or Butanes beside iC4 and nC4."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...fluids.components import CUT, PLUS, defined, table_rows
from ...numerics.elementwise import Array
from ..names.single_name import Name
from ..thresholds import MIN_TOTAL_DAMAGE, ROUNDING_TOLERANCE, SUBTOTAL_TOLERANCE
from .totals import total_error


def is_within(member: Name, group: Name) -> bool:
    """Whether `member` is one of the things that `group` stands for."""
    if member.key in table_rows():
        cut = defined(member.key).cut
    elif member.family in (CUT, PLUS):
        cut = member.carbon
    else:
        return False
    if group.family == PLUS:
        return cut >= group.carbon and member.key != group.key
    return group.is_group and not member.is_group and member.family != PLUS and group.carbon in (cut, member.carbon)


@lru_cache(maxsize=256)
def groups_with_members(names: tuple[Name | None, ...]) -> list[tuple[int, Name, list[int]]]:
    """Each name that may include others: its row, the name, and the rows of those. The innermost come first."""
    groups = [(r, name) for r, name in enumerate(names) if name and (name.family == PLUS or name.any_isomer)]
    groups += [(r, name) for r, name in enumerate(names) if name and name.family == CUT and name.carbon < 11]
    groups.sort(key=lambda pair: (pair[1].family == PLUS, -pair[1].carbon))
    found = ((r, group, [m for m, name in enumerate(names) if name and is_within(name, group)]) for r, group in groups)
    return [(r, group, members) for r, group, members in found if members]


def counted_twice(names: Sequence[Name | None], amounts: Array) -> Array:
    """Which amounts are already counted in other rows. `amounts` has a row for each name, and a column for each gas.

    If a group equals the sum of its members, the group is the one counted twice. If members itemise only a part of
    their group, they are the ones, provided that leaving them out makes the total exact.
    """
    twice = np.zeros(amounts.shape, bool)
    for r, group, members in groups_with_members(tuple(names)):
        counted = np.where(twice, 0, amounts)
        total, own, inside = counted.sum(axis=0), counted[r], counted[members].sum(axis=0)
        fractions = [m for m in members if (name := names[m]) and name.family in (CUT, PLUS)]
        certain = counted[fractions].any(axis=0)  # no report has C7+ beside C8, unless one is part of the other
        makes_total_exact = total_error(total - own) < np.minimum(total_error(total) - 1e-9, ROUNDING_TOLERANCE)
        twice[r] |= (own > 0) & (abs(inside - own) <= SUBTOTAL_TOLERANCE * own) & (certain | makes_total_exact)
        if group.family == PLUS:
            itemised = (total_error(total - inside) < 1e-4) & (total_error(total) > MIN_TOTAL_DAMAGE) & (inside < own)
            twice[members] |= itemised & ~twice[r] & ~certain
    return twice
