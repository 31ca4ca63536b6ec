"""The numeric arguments of one call: their values in SI, their common shape, and each element's fault."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..numerics.elementwise import Mask, Real
from .errors import BLANK, NUM, VALUE, Refusal, error_in, pass_on_error, show
from .grids import Shape, check_size, flatten, is_blank
from .numbers import Ambiguous, as_number, decimal_mark, split_number
from .units import AMBIGUOUS, Unit, Units, unit_key

# When an element has several faults, the lowest rank shows.
_RANK_ERROR_CELL, _RANK_BLANK, _RANK_UNREADABLE, _RANK_IMPOSSIBLE = range(4)
_RANKS = {BLANK: _RANK_BLANK, VALUE: _RANK_UNREADABLE, NUM: _RANK_IMPOSSIBLE}  # any other code came from a cell
_PLAIN = Unit("")
_YES_NO = {"true": 1.0, "yes": 1.0, "1": 1.0, "false": 0.0, "no": 0.0, "0": 0.0}


class Fault(NamedTuple):
    """Something wrong with the elements of a result that `where` marks. They show `code` in place of a number."""

    rank: int
    where: Mask
    code: str
    explain: Callable[[int], str]  # the reason, for an element's flat index in the result
    unread: str = ""  # if an argument could not be read, its name


def _shaped(values: np.ndarray, shape: Shape) -> Real:
    return float(values[0]) if len(values) == 1 else values.reshape(shape)


class Inputs:
    """Reads arguments one by one. A bad element is recorded in `faults`; a bad call raises `Refusal`."""

    def __init__(self, units: Units) -> None:
        self.units = units
        self.shape: Shape = ()
        self.faults: list[Fault] = []
        self._as_given: dict[str, tuple[Any, Shape, Unit]] = {}  # each argument's cells, shape and unit, by name

    def copy(self, only: str = "") -> "Inputs":
        """A copy that can gain faults of its own. With `only`, it keeps just those from reading that argument."""
        other = Inputs(self.units)
        other.shape, other._as_given = self.shape, dict(self._as_given)
        other.faults = [fault for fault in self.faults if fault.unread == only or not only]
        return other

    def widen(self, name: str, shape: Shape) -> None:
        """Broadcast one more argument into the shape of the result."""
        try:
            self.shape = np.broadcast_shapes(self.shape, shape)
        except ValueError:
            sizes = (" x ".join(map(str, (1, *s) if len(s) == 1 else s)) for s in (shape, self.shape))
            raise Refusal(
                "{} is {} cells, which does not fit the {} of the other arguments. ".format(name, *sizes)
                + "Use ranges of one size, or a column against a row"
            ) from None
        check_size(math.prod(self.shape), "the result")

    def at(self, values: Real, index: int) -> Any:
        """The one of an argument's `values` that applies at this flat index of the result."""
        return np.broadcast_to(values, self.shape).flat[index]

    def quote(self, name: str, index: int) -> str:
        """An element of an argument as the user gave it: `p = -5 psia`."""
        cells, shape, unit = self._as_given[name]
        position = 0
        if shape:
            place = np.unravel_index(index, self.shape)[-len(shape) :]
            position = int(np.ravel_multi_index(place, shape, mode="clip"))
        cell = cells[position]
        number = as_number(cell)
        return f"{name} = {show(cell if number is None else number)} {'' if number is None else unit.name}".rstrip()

    def require(self, ok: Mask, explain: Callable[[int], str], code: str = NUM) -> None:
        """Record a fault wherever `ok` is false. `explain` gives the reason, from an element's flat index."""
        if ok is not True and not np.all(ok):
            self.faults.append(Fault(_RANKS[code], np.logical_not(ok), code, explain))

    def number(self, name: str, raw: Any, quantity: str = "", default: float | None = None) -> Real:
        """An argument in SI: a float or an array, with NaN at its faults. Without a `default` it is required."""
        unit = self.units.of[quantity] if quantity else _PLAIN
        if type(raw) is float:
            self._as_given[name] = (raw,), (), unit
            return unit.to_si(raw)
        if type(raw) is np.ndarray and raw.ndim and raw.dtype.kind == "f":
            self.widen(name, raw.shape)
            self._as_given[name] = raw.ravel(), raw.shape, unit
            return unit.to_si(raw.astype(float, copy=False))
        cells, shape = self._register(name, raw, unit)
        if set(map(type, cells)) == {float}:
            return _shaped(unit.to_si(np.fromiter(cells, float, len(cells))), shape)
        mark = decimal_mark(cells) if len(cells) > 1 else None
        if mark == "?" and not quantity:  # no gravity, fraction or Z is in the thousands
            mark = None
        return self._read_each(name, default, lambda cell: self._read_number(name, cell, quantity, unit, mark))

    def positive(self, name: str, raw: Any, quantity: str, remedy: str, default: float | None = None) -> Real:
        """As `number`, for a quantity that is above zero in SI. A NaN `default` marks the blanks."""
        value = self.number(name, raw, quantity, default)
        ok = (value > 0) & (value < math.inf)
        if default is not None:
            ok = ok | self.blanks(name)
        self.require(ok, lambda i: f"{self.quote(name, i)} is impossible. {remedy}")
        return value

    def blanks(self, name: str) -> np.ndarray:
        """A mask of the blank cells of an argument that has been read."""
        cells, shape, _ = self._as_given[name]
        return np.array([is_blank(cell) for cell in cells], bool).reshape(shape)

    def flag(self, name: str, raw: Any) -> Real:
        """An optional TRUE or FALSE as 1 or 0, with NaN where it is blank."""

        def read(cell: Any) -> float:
            word = str(cell).strip().lower().removesuffix(".0")
            if word not in _YES_NO:
                raise Refusal(f"{name} = {show(cell)} is neither TRUE nor FALSE. Use one of those, or leave it out")
            return _YES_NO[word]

        self._register(name, raw, _PLAIN)
        return self._read_each(name, math.nan, read)

    def _register(self, name: str, raw: Any, unit: Unit) -> tuple[list[Any], Shape]:
        """Keep an argument's cells, and broadcast its shape into the result's."""
        cells, shape = flatten(raw, name)
        if shape:
            self.widen(name, shape)
        self._as_given[name] = cells, shape, unit
        return cells, shape

    def _read_each(self, name: str, default: float | None, read: Callable[..., float]) -> Real:
        """Apply `read` to each cell of a registered argument, and record a fault for each that fails."""
        cells, shape, _ = self._as_given[name]
        values = [math.nan if default is None else default] * len(cells)
        reasons: dict[tuple[int, str], dict[int, str]] = {}
        empty = f"{name} is empty. Give it a value"
        for position, cell in enumerate(cells):
            if is_blank(cell):
                if default is None:
                    reasons.setdefault((_RANK_BLANK, BLANK), {})[position] = empty
                continue
            try:
                pass_on_error(cell, name)
                values[position] = read(cell)
            except Refusal as refusal:
                rank = _RANK_ERROR_CELL if error_in(cell) else _RANK_UNREADABLE
                reasons.setdefault((rank, refusal.code), {})[position] = str(refusal)
        for (rank, code), texts in reasons.items():
            self.add_faults(name, shape, texts, code, rank)
        return _shaped(np.array(values), shape)

    def add_faults(self, name: str, shape: Shape, reasons: dict[int, str], code: str, rank: int | None = None) -> None:
        """Record the faults of an argument of this `shape`, by their flat positions in it."""
        rank = _RANKS.get(code, _RANK_ERROR_CELL) if rank is None else rank
        positions = np.arange(math.prod(shape)).reshape(shape)
        where = np.zeros(shape, bool)
        where.flat[list(reasons)] = True
        self.faults.append(Fault(rank, where, code, lambda i: reasons[self.at(positions, i)], name))

    def _read_number(self, name: str, cell: Any, quantity: str, unit: Unit, mark: str | None) -> float:
        number = cell if type(cell) is float else as_number(cell)
        if number is not None:
            return unit.to_si(number)
        remedy = "Enter a number"
        try:
            number, rest = split_number(cell if isinstance(cell, str) else "", mark=mark)
            if rest in ("", "%"):
                return unit.to_si(number / 100 if rest else number)
            if own := self.units.named(quantity, rest):
                return own.to_si(number)
            remedy = AMBIGUOUS.get(unit_key(rest)) or f"{show(rest)} is not a unit of {quantity or name}"
        except Ambiguous as reason:
            raise Refusal(f"{name} = {show(cell)} is ambiguous: {reason}. Enter it as a number, not as text") from None
        except ValueError:
            pass
        raise Refusal(f"{name} = {show(cell)} cannot be read. {remedy}")

    def pressure(self, raw: Any) -> Real:
        return self.positive("p", raw, "pressure", "The absolute pressure must be above zero: check it and its unit")

    def temperature(self, raw: Any) -> Real:
        return self.positive("t", raw, "temperature", "It must be above absolute zero: check it and its unit")

    def valid(self) -> np.ndarray | None:
        """The flat indices of the elements without a fault; None if that is all of them."""
        if not self.faults:
            return None
        bad = np.zeros(self.shape, bool)
        for fault in self.faults:
            bad |= fault.where
        return np.flatnonzero(~bad)

    def select(self, values: Real, index: Any) -> Real:
        """An argument's values at those flat indices of the result (None for all). A float stays a float."""
        if not isinstance(values, np.ndarray):
            return values
        flat = values.ravel() if values.size == math.prod(self.shape) else np.broadcast_to(values, self.shape).ravel()
        return flat if index is None else flat[index]
