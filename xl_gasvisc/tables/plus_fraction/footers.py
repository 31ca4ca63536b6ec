"""Finds each MW or SG that is stated outside the components' rows, with what it is stated of.

    C7+ MW | 218                          a label before its numbers, or over them
    C7+: MW = 218, SG = 0.85              a sentence
    Heptanes plus                         a section's heading,
    Molecular weight | 218                and a label under it
                     | Sample | C7+       a footer with a column for each subject
    Molecular weight | 31.2   | 218

A new layout is taught in `find_statements`, or in the method of `_View` that finds its numbers or its subject.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...cells.numbers import split_number
from ...numerics.elementwise import Array
from ..columns import SIDE_PANEL, Columns
from ..grid import Grid
from ..words.headings import read_heading
from ..words.labels import OWN_PLUS, WHOLE, property_in, statements_in, subject_of
from ..words.properties import Given, property_unit

At = tuple[int, int]


class Statement(NamedTuple):
    subject: str | None  # a plus fraction's key, OWN_PLUS, WHOLE, or None if nothing says
    kind: str  # "mw" or "density"
    given: Given
    at: At


def find_statements(columns: Columns, plus_row: int) -> Iterator[list[Statement]]:
    """For each cell that says MW or SG, the numbers that go with it."""
    profile = columns.profile
    grid, rows = profile.grid, profile.rows
    free = np.ones(grid.words.shape, bool)
    of_components = [
        c
        for c in range(len(free[0]))
        if columns.aside.get(c) != SIDE_PANEL and (c not in profile.headings or profile.filled[c])
    ]
    free[np.ix_(rows.components, of_components)] = False
    gases = [gas for gas in columns.gases if gas]
    labels = [c for gas in gases for c in (gas.c, *gas.same_gas)]
    is_sample = np.zeros(free.shape, bool)
    labelled = rows.header if len(gases) == 1 else range(rows.components[0] if grid.runs_down else len(free))
    is_sample[np.ix_(labelled, labels)] = True
    views = _View(grid, free, is_sample, False), _View(grid.turned(), free.T, is_sample.T, True)
    upright = views[not grid.runs_down]
    for r, c in np.argwhere(grid.words & free & ~is_sample).tolist():
        text = grid.text(r, c)
        if not isinstance(grid.cells[r, c], str) or not (kind := property_in(text)):
            continue
        own_row = OWN_PLUS if r == plus_row else None
        if sentence := list(statements_in(text)):
            section = upright.section(*upright.at((r, c))) or own_row
            for subject, what, given in sentence:
                yield [Statement(subject or section, what, given._replace(mark=grid.mark), (r, -1))]
        for view in views:
            words, cells = view.numbers_after(*view.at((r, c)), kind)
            if not cells:
                continue
            unit = property_unit(read_heading(words)._replace(kind=kind))
            said = subject_of(words)[0]
            section = (
                upright.section(*upright.at((r, c))) or (None if view.is_turned else view.section(r, c)) or own_row
            )
            crossed = [view.subject_over(*at) for at in cells] if said in (None, WHOLE) else [None] * len(cells)
            yield [
                Statement(cross or said or section, kind, Given(view.grid.cells[at], unit, grid.mark), view.at(at))
                for at, cross in zip(cells, crossed, strict=True)
            ]


class _View(NamedTuple):
    """The grid either way up, so that one search serves labels that stand before their numbers and over them."""

    grid: Grid
    free: Array  # the cells that are no component's
    is_sample: Array  # the gases' own headings
    is_turned: bool

    def at(self, at: At) -> At:
        return (at[1], at[0]) if self.is_turned else at

    def _is_number(self, r: int, c: int) -> bool:
        if not self.grid.words[r, c]:
            return bool(self.grid.values[r, c] or self.grid.errors[r, c])
        try:
            return read_heading(split_number(self.grid.text(r, c), True)[1]).kind in ("mw", "density")  # 148 g/mol
        except ValueError:
            return False

    def numbers_after(self, r: int, c: int, kind: str) -> tuple[str, list[At]]:
        """A label with the words just before and after it, and the numbers up to the next words."""
        grid, texts, cells = self.grid, [self.grid.text(r, c)], []
        if self._is_number(r, c):
            return "", []
        if c and grid.words[r, c - 1] and self.free[r, c - 1] and not property_in(before := grid.text(r, c - 1)):
            texts.insert(0, before if subject_of(before)[0] and not self.is_sample[r, c - 1] else "")
        for at in range(c + 1, grid.words.shape[1]):
            if not self.free[r, at]:
                continue
            if self._is_number(r, at):
                cells.append((r, at))
            elif grid.words[r, at]:
                text = grid.text(r, at)
                if (
                    cells
                    or at > c + 2
                    or property_in(text) not in (None, kind)
                    or (not property_in(text) and len(text) > 16)
                ):
                    break
                texts.append(text)
        return " ".join(texts), cells

    def subject_over(self, r: int, c: int) -> str | None:
        """What the nearest words above speak of, as in a footer with columns for the whole fluid and for C7+."""
        for above in reversed(range(r)):
            if not self.free[above, c] or self.is_sample[above, c]:
                return None
            if self.grid.words[above, c] and not self._is_number(above, c):
                subject = subject_of(self.grid.text(above, c))[0]
                row = np.flatnonzero(self.grid.words[above]).tolist()[:30]
                if subject != WHOLE or self.is_turned == self.grid.turned().runs_down:
                    return subject
                others = (subject_of(self.grid.text(above, at))[0] for at in row)
                return subject if any(other not in (None, WHOLE) for other in others) else None
        return None

    def section(self, r: int, c: int) -> str | None:
        """What the heading over a label speaks of. It may stand in the column before, or in the one after."""
        grid = self.grid
        for above in range(r, max(r - 12, -1), -1):
            near = [at for at in range(max(c - 2, 0), min(c + 2, grid.words.shape[1])) if self.free[above, at]]
            near = [at for at in near if (above, at) != (r, c) and not self.is_sample[above, at]]
            if above < r and not self.free[above, c]:
                return None
            has_numbers = any(
                self._is_number(above, at) for at in range(c, min(c + 4, grid.words.shape[1])) if self.free[above, at]
            )
            for at in (at for at in near if grid.words[above, at] and (at <= c or not has_numbers)):
                text = grid.text(above, at)
                subject, rest = subject_of(text)
                if subject and (not has_numbers or at < c or not rest.strip(" |")) and not property_in(text):
                    return subject
                if above < r and at == c and not has_numbers and read_heading(text).unknown and not property_in(text):
                    return None
        return None
