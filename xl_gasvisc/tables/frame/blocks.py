"""One list that is printed in blocks side by side, to save paper."""

import numpy as np

from ..arithmetic.totals import adds_up
from ..grid import Grid
from .labels import NamesByColumn, name_the_same


def as_one_block(grid: Grid, named: NamesByColumn) -> Grid | None:
    """The blocks one under another, if they add up together and the first does not by itself. Otherwise None."""
    height, width = grid.cells.shape
    starts = [c for c in named if len(named[c]) > 1 and c + 1 < width and grid.values[list(named[c]), c + 1].any()]
    if len(starts) < 2 or any(name_the_same(named[starts[0]], named[c]) for c in starts[1:]):
        return None
    sums = [grid.values[list(named[c]), c + 1].sum() for c in starts]
    whole = next((n for n in range(len(starts), 1, -1) if adds_up(sum(sums[:n]))), None)
    if whole is None or (adds_up(sums[0]) and abs(sums[0] / round(sums[0]) - 1) < 1e-4 and sums[0] > max(sums[1:])):
        return None
    starts = starts[:whole]
    span = min(*np.diff(starts).tolist(), width - starts[-1])
    filled = np.count_nonzero(grid.values, axis=0)
    if any(filled[c + span : end].any() for c, end in zip(starts, [*starts[1:], width], strict=True)):
        return None
    ends = {c: max(named[c]) + 1 for c in starts}
    pieces = [(r, c) for c in starts for r in range(0 if c == starts[0] else min(named[starts[0]]), ends[c])]
    pieces += [(r, c) for c in reversed(starts) for r in range(ends[c], height)]
    return grid.stacked(*zip(*pieces, strict=True), span)  # type: ignore[arg-type,call-arg]
