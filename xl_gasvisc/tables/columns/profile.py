"""What can be told of each column by itself: its heading, its sum, and what its numbers are like."""

import numpy as np

from ...fluids.components import defined, table_rows
from ...numerics.elementwise import Array
from ..arithmetic.conversions import molar_masses
from ..arithmetic.subtotals import counted_twice
from ..arithmetic.totals import adds_up, scale_of, total_error
from ..frame import Frame
from ..rows import Rows
from ..thresholds import (
    HEADED_MW_TOLERANCE,
    LIGHTEST_FRACTION_MW,
    MAX_HEADINGS_READ_IN_FULL,
    MISTAKE_TOLERANCE,
    MW_COLUMN_TOLERANCE,
    OMEGA_TOLERANCE,
)
from ..words.headings import PROPERTIES, Heading, read_heading
from ..words.phrases import unnumbered

Headings = dict[int, Heading]  # by column


def _as_a_label(text: str) -> Heading | None:
    """A sample's label, read as cheaply as a long list needs. None if it speaks of a basis."""
    like = read_heading(unnumbered(text))
    return None if like.basis else Heading(text, *like[1:])


class ColumnProfile:
    """Arrays have a row for each component, and lists an item for each column of the grid.

    `numbers` are as typed. `amounts` are on one scale, with subtotals as zero. `columns` are all but those of names
    and units, and `filled` says which have any number or error.
    """

    def __init__(self, frame: Frame, rows: Rows) -> None:
        self.frame, self.rows, self.grid = frame, rows, frame.grid
        body = rows.components
        self.names = [label.name for label in rows.labels]
        self.masses = molar_masses(self.names)
        self.numbers = frame.grid.values[body]
        self.amounts = np.where(counted_twice(self.names, frame.amounts[body]), 0, frame.amounts[body])
        self.sums = self.amounts.sum(axis=0)
        self.adds_up: list[bool] = adds_up(self.sums).tolist()
        self.counts = np.count_nonzero(self.numbers, axis=0)
        self.columns: list[int] = np.delete(np.arange(len(self.sums)), frame.name_columns + frame.unit_columns).tolist()
        filled = (self.counts > 0) | frame.grid.errors[body].any(axis=0)
        self.filled: list[bool] = filled.tolist()
        self.filled_columns = [c for c in self.columns if self.filled[c]]
        dense = 3 * self.counts >= self.counts[self.columns].max(initial=0)
        self.nearly_adds_up: list[bool] = ((total_error(self.sums) <= MISTAKE_TOLERANCE) & dense).tolist()
        self.scales: list[float] = scale_of(self.sums).tolist()
        self.headings, self.merged_headings = self._headings()

    def _headings(self) -> tuple[Headings, Headings]:
        """Each column's own heading, and the same with the text of any merged cell that begins further left."""
        own, merged = {}, {}
        carried = [""] * len(self.rows.header)
        for c in self.columns:
            cells = self.rows.header_cells[c]
            if len(self.columns) > MAX_HEADINGS_READ_IN_FULL and all(cells) and (label := _as_a_label(" ".join(cells))):
                own[c] = merged[c] = label
                carried = cells
                continue
            carried = [text or before for text, before in zip(cells, carried, strict=True)]
            own[c] = heading = read_heading(" ".join(filter(None, cells)))
            merged[c] = whole = heading if cells == carried else read_heading(" ".join(filter(None, carried)))
            if heading.kind is None and not heading.states_basis:
                of_a_gas = self.nearly_adds_up[c] or (heading.text and (not self.filled[c] or heading.is_numbered))
                if (heading.text and whole.kind in PROPERTIES[:4]) or (
                    whole.states_basis and not whole.kind and of_a_gas
                ):
                    own[c] = whole
        return own, merged

    def is_index(self, c: int) -> bool:
        """Whether it counts 1, 2, 3."""
        numbers = self.numbers[:, c][self.numbers[:, c] != 0]
        return len(numbers) > 2 and bool((np.diff(numbers) == 1).all())

    def is_words(self, c: int) -> bool:
        return np.count_nonzero(self.grid.words[self.rows.components, c]) > self.counts[c]

    def is_blank(self, c: int) -> bool:
        return all(cell is None for cell in self.grid.cells[:, c])

    def mass_ratios(self, c: int) -> Array:
        """Each number over the molar mass of its row, where that is a defined component."""
        rows = (self.masses > 0) & (self.numbers[:, c] != 0)
        return self.numbers[rows, c] / self.masses[rows]

    def gives_masses(self, c: int, unit: float = 1.0) -> bool:
        ratios = self.mass_ratios(c)
        return len(ratios) > 1 and bool((abs(ratios * unit - 1) < MW_COLUMN_TOLERANCE).all())

    def could_be_mw(self, c: int) -> bool:
        ratios, others = self.mass_ratios(c), self.of_fractions(c)
        fits_fractions = len(others) and others.min() >= LIGHTEST_FRACTION_MW
        return bool((abs(ratios - 1) < HEADED_MW_TOLERANCE).all() and (len(ratios) or fits_fractions))

    def gives_omegas(self, c: int) -> bool:
        pairs = zip(self.names, self.numbers[:, c].tolist(), strict=True)
        gaps = [abs(x - (defined(n.key).omega or 0)) for n, x in pairs if x and n and n.key in table_rows()]
        return bool(gaps) and max(gaps) < OMEGA_TOLERANCE

    def of_fractions(self, c: int) -> Array:
        """The numbers in the rows of cuts, plus fractions and pseudo-components."""
        return self.numbers[(self.masses == 0) & (self.numbers[:, c] != 0), c]

    def resembles(self, c: int, gas: int) -> bool:
        """Whether a column's shares have much in common with those of a gas."""
        own, other = (self.amounts[:, at] / (self.sums[at] or 1) for at in (c, gas))
        return bool(other[own > 0].sum() > 0.5 and np.minimum(own, other).sum() > 0.3)
