"""The answer to a call, in the three forms that callers ask for: cells, a verdict on each, and a Python value."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, Protocol

import numpy as np

from ..cells.errors import BLANK, NUM, Refusal, shorten
from ..cells.inputs import Inputs
from ..engine.results import Review
from ..model import Finding, Status
from ..numerics.elementwise import Mask, Real
from ..numerics.threads import one_thread
from .verdicts import Say, failure

Rows = list[list[Any]]

NO_ANSWER = "the model has no answer at this state. Check p, t and their units"  # where it gives no reason


class Answer(Protocol):
    """`rows` is for the spreadsheet, `verdicts` for GAS_CHECK and GAS_STATUS, and `value` for the Python API."""

    def rows(self) -> Rows: ...
    def verdicts(self, say: Say) -> Rows: ...
    def value(self) -> Any: ...


class Numbers:
    """An answer with one number for each state. It is made from the fields of the engine's `Result`."""

    def __init__(self, inputs: Inputs, values: Real, review: Review) -> None:
        self.inputs, self.values, self.review = inputs, values, review

    @classmethod
    def plain(cls, inputs: Inputs, values: Real) -> "Numbers":
        """Values that no model made, and so have no notes. An element with a fault shows that instead."""
        flat, valid = np.full(math.prod(inputs.shape), np.nan), inputs.valid()
        flat[slice(None) if valid is None else valid] = inputs.select(values, valid)
        return cls(inputs, np.where(np.isfinite(flat), flat, np.nan), lambda _: ())

    def rows(self) -> Rows:
        if type(self.values) is float and not math.isnan(self.values):
            return [[self.values]]
        return self._as_rows(self.cells())

    def verdicts(self, say: Say) -> Rows:
        return self._as_rows(self.flat_verdicts(say))

    def require(self, wanted: Mask = True) -> None:
        """Raise the reason for the first of the `wanted` elements that has no number."""
        missing = np.isnan(self.values) & wanted
        if missing.any():
            index = int(np.argmax(missing))
            refusal = Refusal(self._reasons([index])[0], self.cells()[index])
            if self.inputs.shape:
                refusal.add_note(f"at index {[int(i) for i in np.unravel_index(index, self.inputs.shape)]}")
            raise refusal

    def value(self) -> Any:
        self.require()
        return np.reshape(self.values, self.inputs.shape) if self.inputs.shape else float(np.ravel(self.values)[0])

    def cells(self) -> np.ndarray:
        """The flat result: numbers, error texts and blanks."""
        values = np.ravel(self.values)
        missing = np.isnan(values)
        if not missing.any():
            return values
        cells = values.astype(object)
        codes = [NUM, *(fault.code for fault in self.inputs.faults)]
        cells[missing] = np.array(codes, object)[self._first_faults()[missing] + 1]
        return cells

    def refusals(self) -> dict[int, Refusal]:
        """The reason for each element that has no number, by its flat index."""
        missing, cells = np.flatnonzero(np.isnan(self.values)).tolist(), self.cells()
        return {i: Refusal(reason, cells[i]) for i, reason in zip(missing, self._reasons(missing), strict=True)}

    def warnings(self) -> dict[int, list[Finding]]:
        """The warnings on each element that has any, by its flat index."""
        found: dict[int, list[Finding]] = {}
        with one_thread(np.size(self.values)):
            notes = list(self.review(True))
        for index, text, status in notes:
            shared = Finding(text, status) if isinstance(text, str) else None
            for i in () if status is Status.ERROR else index.tolist():
                found.setdefault(i, []).append(shared or Finding(text(i), status))  # type: ignore[operator]
        return found

    def flat_verdicts(self, say: Say) -> np.ndarray:
        cells = self.cells()
        verdicts = np.full(cells.size, say(()), object)
        said = cache(say)
        for i, findings in self.warnings().items():
            verdicts[i] = said(tuple(findings))
        blank = cells.astype(object) == BLANK
        failed = np.flatnonzero(np.isnan(np.ravel(self.values)) & ~blank).tolist()
        verdicts[failed] = [say(failure(reason)) for reason in self._reasons(failed)]
        verdicts[blank] = BLANK
        return verdicts

    def _first_faults(self) -> np.ndarray:
        """For each element, the position in `inputs.faults` of the fault that shows, or -1."""
        first = np.full(self.inputs.shape, -1)
        for position, fault in sorted(enumerate(self.inputs.faults), key=lambda item: item[1].rank)[::-1]:
            first[np.broadcast_to(fault.where, first.shape)] = position
        return first.ravel()

    def _reasons(self, indices: list[int]) -> list[str]:
        """Why each of these elements has no number: a fault in its input, or else the model's reason."""
        first = self._first_faults()
        refusals = np.full(first.size, NO_ANSWER, object)
        if (first[indices] < 0).any():
            for note in reversed([note for note in self.review(False) if note.status is Status.ERROR]):
                refusals[note.elements] = note.text
        return [self.inputs.faults[first[i]].explain(i) if first[i] >= 0 else refusals[i] for i in indices]

    def _as_rows(self, flat: np.ndarray) -> Rows:
        if not flat.size:
            raise Refusal("an argument has no cells at all. Give it a value")
        return flat.reshape(-1, self.inputs.shape[-1] if self.inputs.shape else 1).tolist()


def echo(inputs: Inputs, quantity: str, si: Real) -> Numbers:
    """The pressures or temperatures in the call's unit, rounded so that the conversion to SI and back does not show."""
    values = inputs.units.of[quantity].from_si(si)
    rounded = np.reshape([float(f"{value:.13g}") for value in np.ravel(values).tolist()], np.shape(values))
    return Numbers.plain(inputs.copy(only=quantity[0]), rounded)


class Table:
    """Labelled rows. A cell that has no number is the `Refusal` that says why.

    All its numbers share the `findings`, and `of_cell` adds those of one, by its row and column.
    """

    def __init__(
        self,
        table: Rows,
        findings: Callable[[], Sequence[Finding]],
        of_cell: Callable[[int, int], Sequence[Finding]] = lambda r, c: (),
    ) -> None:
        self.table, self.findings, self.of_cell = table, findings, of_cell

    def rows(self) -> Rows:
        return [[cell if type(cell) is float else _shown(cell) for cell in row] for row in self.table]

    value = rows

    def verdicts(self, say: Say) -> Rows:
        shared, said = self.findings(), cache(say)

        def of(cell: Any, r: int, c: int) -> str:
            if isinstance(cell, Refusal) and cell.code:
                return say(failure(str(cell)))
            return _shown(cell) if isinstance(cell, (str, Refusal)) else said((*shared, *self.of_cell(r, c)))

        return [[of(cell, r, c) for c, cell in enumerate(row)] for r, row in enumerate(self.table)]


def _shown(cell: Any) -> Any:
    return cell.code if isinstance(cell, Refusal) else shorten(cell) if isinstance(cell, str) else cell
