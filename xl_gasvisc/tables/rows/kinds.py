"""What each row looks like on its own, before the sums are asked which rows belong to the gas."""

from enum import Enum, auto

import numpy as np

from ...numerics.elementwise import Array
from ..arithmetic.subtotals import counted_twice
from ..arithmetic.totals import total_error
from ..frame import Frame
from ..names.identify import is_lump, is_substance, nearest
from ..thresholds import MAX_COLUMNS_SAMPLED, TOTAL_TOLERANCE
from ..words.headings import read_heading
from ..words.labels import property_in
from ..words.phrases import unnumbered
from .first import first_component_row


class RowKind(Enum):
    COMPONENT = auto()  # Methane | 92
    UNKNOWN = auto()  # Methan3 | 92
    DESCRIPTION = auto()  # Pressure | 3000
    TOTAL = auto()  # Total | 100
    SUBTOTAL = auto()  # Total inerts | 4.5
    WORDS = auto()  # Sulphur compounds
    EMPTY = auto()


class ClassifiedRows:
    """Each row's kind, with what was used to tell it. `amounts` has only the `gas_like` columns."""

    def __init__(self, frame: Frame) -> None:
        self.frame, self.grid = frame, frame.grid
        self.headings = [read_heading(label.text) for label in frame.labels]
        self.is_data = _data_columns(frame)
        self.first = first_component_row(frame, self.headings, self.is_data)
        self.gas_like = self._gas_like_columns()
        self.amounts = frame.amounts[:, self.gas_like]
        self.kinds = [self._kind(r) for r in range(len(frame.labels))]

    def sums(self, rows: list[int]) -> Array:
        """Of those rows in each gas-like column, with nothing counted twice."""
        amounts = self.amounts[rows]
        return np.where(counted_twice([self.frame.labels[r].name for r in rows], amounts), 0, amounts).sum(axis=0)

    def names_a_substance(self, r: int) -> bool:
        kind = self.kinds[r]
        return kind is RowKind.COMPONENT or (kind is RowKind.UNKNOWN and is_substance(self.headings[r].text))

    def _gas_like_columns(self) -> Array:
        """The columns whose sums decide about the rows: they add up somewhere, and are not headed as properties."""
        amounts = self.frame.amounts[self.first :] * self.is_data
        named = [r - self.first for r in self.frame.named_rows if r >= self.first]
        filled = np.count_nonzero(amounts[named or slice(None)], axis=0)
        columns = np.flatnonzero((filled > 0) & (3 * filled >= filled.max(initial=0)))[:MAX_COLUMNS_SAMPLED]
        if not columns.size:
            return np.flatnonzero(self.is_data)[:MAX_COLUMNS_SAMPLED]
        counted = [r for r in range(len(amounts)) if not self._is_total_or_description(r + self.first)]
        adds_up = (total_error(np.cumsum(amounts[counted][:, columns], axis=0)) <= TOTAL_TOLERANCE).any(axis=0)
        top = max(self.first - 2, 0)
        above = [" ".join(self.grid.text(r, c) for r in range(top, self.first)) for c in columns.tolist()]
        no_property = np.array([read_heading(unnumbered(text)).kind is None for text in above])
        for chosen in (adds_up & no_property, adds_up, no_property):
            if chosen.any():
                return columns[chosen][: None if (chosen & adds_up).any() else 1]
        return columns[:1]

    def _is_total_or_description(self, r: int) -> bool:
        heading = self.headings[r]
        return not self.frame.labels[r].name and ("total" in heading.meanings or heading.is_description)

    def _kind(self, r: int) -> RowKind:
        label, heading = self.frame.labels[r], self.headings[r]
        if label.name or (is_lump(label.text) and r >= self.first):
            return RowKind.COMPONENT
        if heading.is_total:
            return RowKind.TOTAL
        if not (self.amounts[r].any() or self.grid.errors[r, self.gas_like].any()):
            return self._kind_without_amounts(r)
        if label.properties:
            return RowKind.UNKNOWN
        if "total" in heading.meanings and not heading.is_description:
            return RowKind.SUBTOTAL
        heads_samples = r < self.first and bool(heading.meanings & {"sample", "component"})
        if heading.is_description or heading.names_components or heads_samples or property_in(label.text):
            return RowKind.DESCRIPTION
        return RowKind.TOTAL if r > self.first and self._sums_what_is_above(r) else RowKind.UNKNOWN

    def _kind_without_amounts(self, r: int) -> RowKind:
        text, heading = self.frame.labels[r].text, self.headings[r]
        if text and r > self.first and not self._is_total_or_description(r):
            has_digits = any(any(map(str.isdigit, self.grid.text(r, c))) for c in self.gas_like.tolist())
            heads_something = heading.names_components or "sample" in heading.meanings
            if has_digits and not heads_something and (self.grid.runs_down or nearest(text)):
                return RowKind.UNKNOWN  # with an amount such as "about 1", or in other units
            if self.frame.amounts[r, self.is_data].any():
                return RowKind.DESCRIPTION
        return RowKind.WORDS if text or self.grid.words[r, self.gas_like].any() else RowKind.EMPTY

    def _sums_what_is_above(self, r: int) -> bool:
        """Whether a row with no label, or one in a language that we lack, is the total."""
        above = self.amounts[[n for n in range(self.first, r) if not self._is_total_or_description(n)]].sum(axis=0)
        own = self.amounts[r]
        least = 0.5 if self.frame.labels[r].text else 0.02  # of it, that the rows above must explain
        return in_most((total_error(own) <= TOTAL_TOLERANCE) & (above > least * own) & (above <= 1.5 * own), own != 0)


def _data_columns(frame: Frame) -> Array:
    """Which columns may hold amounts. Row numbers and codes stand left of the names, unless nothing stands right."""
    is_data = np.ones(frame.amounts.shape[1], bool)
    is_data[frame.name_columns] = False
    if frame.amounts[frame.named_rows, frame.name_columns[0] :].any():
        is_data[: frame.name_columns[0]] = False
    return is_data


def in_most(holds: Array, columns: Array) -> bool:
    """Whether something holds in at least half of the chosen columns. Both arguments are masks."""
    return bool(columns.any() and 2 * np.count_nonzero(holds & columns) >= np.count_nonzero(columns))
