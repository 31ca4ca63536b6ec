"""The columns that hold the components' names, and the label of each row."""

from collections import Counter

import numpy as np

from ...cells.errors import Refusal, show
from ..grid import Grid
from ..names.identify import merge
from ..names.single_name import Name
from ..thresholds import MAX_LABELS_SAMPLED, MAX_NUMBERED_MISSES
from ..words.headings import OTHER, read_heading
from ..words.labels import Label, read_label
from ..words.phrases import unnumbered

NamesByColumn = dict[int, dict[int, Name]]  # for each column that has any names, its names by row


def names_by_column(grid: Grid) -> NamesByColumn:
    misses: Counter[str] = Counter()

    def name_at(r: int, c: int) -> Name | None:
        text = grid.text(r, c)
        if misses[pattern := unnumbered(text)] >= MAX_NUMBERED_MISSES:
            return None
        name = read_label(text).name
        misses[pattern] += -MAX_NUMBERED_MISSES if name else 1
        return name

    found = {}
    counts = np.count_nonzero(grid.words, axis=0)
    counts[MAX_LABELS_SAMPLED:][counts[MAX_LABELS_SAMPLED:] < 3] = 0  # the labels of a long list of samples
    for c in np.flatnonzero(counts).tolist():
        rows = np.flatnonzero(grid.words[:, c]).tolist()
        if any(name_at(r, c) for r in rows[: MAX_LABELS_SAMPLED : 1 if len(rows) < 5 * MAX_LABELS_SAMPLED else 4]):
            found[c] = {r: name for r in rows if (name := read_label(grid.text(r, c)).name)}
    return found


def name_the_same(first: dict[int, Name], second: dict[int, Name]) -> bool:
    """Whether two columns name the same components, row for row."""
    votes = [merge(first[r], second[r]) is not None for r in first.keys() & second.keys()]
    return 2 * sum(votes) >= len(votes)


def find_name_columns(grid: Grid, named: NamesByColumn) -> list[int]:
    """The column with the most names, and any with symbols or other names for the same rows."""
    if not named:  # pseudo-components only, or nothing that we know
        return [int(grid.words.sum(axis=0).argmax())]
    best = max(named, key=lambda c: len({name.key for name in named[c].values()}))
    rows = list(named[best])

    def holds_names(c: int) -> bool:
        own = named.get(c, {})
        if 2 * np.count_nonzero(grid.values[rows, c]) >= len(rows):
            return False
        if abs(c - best) > 1:
            above = (read_heading(grid.text(r, c)).kind for r in range(min(rows)) if grid.words[r, c])
            return 2 * len(own) >= len(rows) > 1 and OTHER not in above and name_the_same(named[best], own)
        headed = any(read_heading(grid.text(r, c)).names_components for r in range(min(rows)) if grid.words[r, c])
        return headed or len(own) >= min(2, len(rows))

    return [
        c for c in sorted({*named, best - 1, best + 1}) if c == best or (0 <= c < len(grid.cells[0]) and holds_names(c))
    ]


def label_of_row(grid: Grid, name_columns: list[int], r: int) -> Label:
    """Where a symbol stands beside a name, the two must agree."""
    labels = [read_label(text) for c in name_columns if (text := grid.text(r, c))]
    known = [label for label in labels if label.name]
    if not known:
        return max(labels, key=lambda label: len(label.text), default=Label("", None))
    label = known[0]
    for other in known[1:]:
        assert label.name and other.name
        name = merge(label.name, other.name)
        if name is None:
            raise Refusal(
                f"composition: {grid.row(r)} names both {show(label.text)} and {show(other.text)}. "
                "Give one component there, and select one table"
            )
        text = other.text if name == other.name else label.text
        label = Label(text, name, label.unit or other.unit, label.properties | other.properties)
    return label
