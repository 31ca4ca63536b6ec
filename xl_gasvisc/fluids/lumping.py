"""Joining consecutive cuts into groups of about equal mass, for many plus fractions at once."""

from typing import NamedTuple

import numpy as np

from ..numerics.elementwise import Array


class CutTable(NamedTuple):
    """Characterised cuts. Each field has a row a plus fraction and a column a cut."""

    x: Array
    mw: Array
    tc_k: Array
    pc_pa: Array
    omega: Array
    density: Array


def group_starts(table: CutTable, kept: Array, groups: int) -> Array:
    """A mask of the cuts that begin a group. Those `kept` are consecutive, and make at most `groups` in each row."""
    start, size = kept.argmax(axis=1), kept.sum(axis=1)
    end, count = start + size, np.minimum(groups, size)
    mass, rows = np.cumsum(table.x * table.mw, axis=1), np.arange(len(kept))
    begins = np.zeros(kept.shape, bool)
    begins[rows, start] = True
    for k in range(1, count.max()):
        reached = (mass < mass[:, -1:] * k / count[:, None]).sum(axis=1) + 1
        start = np.minimum(np.maximum(reached, start + 1), end - np.maximum(count - k, 1))
        begins[rows, start] = True
    return begins


def joined(table: CutTable, begins: Array) -> Array:
    """A row for each group, one plus fraction after another, with the fields of `CutTable` as its columns.

    Tc, Pc and omega are averaged by mass. A cut that is in no group must have an `x` of zero.
    """
    mass = table.x * table.mw
    amounts = np.array([table.x, mass, mass * table.tc_k, mass * table.pc_pa, mass * table.omega, mass / table.density])
    x, mass, *weighted, volume = np.add.reduceat(amounts.reshape(len(amounts), -1), np.flatnonzero(begins), axis=1)
    rows = np.column_stack([x, mass / x, *(values / mass for values in weighted), mass / volume])
    firsts = np.column_stack([field[begins] for field in table])
    return np.where((x == firsts[:, 0])[:, None], firsts, rows)  # a group of one cut is that cut, to the last digit
