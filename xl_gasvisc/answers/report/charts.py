"""The points and labels of a chart.

A spreadsheet cannot take an axis' limits from a cell, and its own choice often starts from zero. So a chart's axes are
fixed, and run from 1 in steps of 1, a gridline each. The values are scaled to them here, and the numbers along the axes
are labels.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, count, zip_longest
from typing import Any, NamedTuple

from ..forms import Rows
from .parts import CAPTION_ROW, NAMED_POINTS, SHAPES, X_INTERVALS, Y_INTERVALS

Point = tuple[float, float]

_OUTSIDE = (-9.0, -9.0)  # where a point that is not in use goes: an empty cell would be drawn as zero
_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_LOG_FROM = 25.0  # a logarithmic axis is used only for values that span this factor
_ROOM_FOR_A_NAME = 0.15  # of the data's width, to the right of a named point
_GAP = "\N{NO-BREAK SPACE}" * 2  # between a name and its marker
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Axis(NamedTuple):
    ticks: list[float]
    is_log: bool = False

    def place(self, value: float) -> float:
        first, second, value = (math.log(x) if self.is_log else x for x in (*self.ticks[:2], value))
        return round(1 + (value - first) / (second - first), 4)


def _round_numbers(least: float) -> Iterator[float]:
    """1, 1.5, 2 and so on in each decade, from `least` up."""
    for exponent in count(math.floor(math.log10(least))):
        yield from (step * 10.0**exponent for step in _STEPS if step * 10.0**exponent >= least * (1 - 1e-9))


def linear_axis(values: Sequence[float], intervals: int) -> Axis:
    """The narrowest of round steps that holds the values."""
    low, high = min(values), max(values)
    span = max(high - low, 0.01 * max(abs(low), abs(high))) or 1.0
    candidates = (
        [(math.floor(parts * low / step + 1e-6) / parts + n) * step for n in range(intervals + 1)]
        for step in _round_numbers(span / intervals)
        for parts in ((1, 2) if low > step else (1,))  # it may start half a step on, unless it would then miss zero
    )
    return Axis(next(ticks for ticks in candidates if ticks[-1] >= high - 1e-6 * span))


def log_axis(values: Sequence[float], intervals: int) -> Axis:
    """In steps of half a decade, or of whole ones."""
    low, high = math.log10(min(values)), math.log10(max(values))
    for step in chain([0.5], count(1)):
        first = math.floor(low / step + 1e-6)
        if (first + intervals) * step >= high:
            break
    return Axis([10.0 ** ((first + n) * step) for n in range(intervals + 1)], is_log=True)


def points(xs: Iterable[Any], ys: Iterable[Any]) -> list[Point]:
    """The pairs that are both numbers, by rising x."""
    return sorted((x, y) for x, y in zip(xs, ys, strict=True) if isinstance(x, float) and isinstance(y, float))


class Chart(NamedTuple):
    """`title` and `unit` are those of y. `upright` is the x of a dashed line, which is drawn from bottom to top."""

    title: str
    unit: str
    x_title: str
    line: Sequence[Point]
    green_line: Sequence[Point] = ()
    circles: Sequence[Point] = ()
    diamond: Sequence[Point] = ()
    named: Mapping[str, Point | None] = {}
    upright: float | None = None
    may_be_log: bool = False
    key: str = ""  # words to follow the title

    def rows(self, part: str) -> Rows:
        """The cells of the part of that name."""
        named = [point for point in self.named.values() if point]
        if not (every := [*self.line, *self.green_line, *self.circles, *self.diamond, *named]):
            return blank(part)
        xs, ys = [x for x, _ in every], [y for _, y in every]
        is_log = self.may_be_log and 0 < _LOG_FROM * min(ys) < max(ys)
        if named:
            xs.append(max(x for x, _ in named) + _ROOM_FOR_A_NAME * (max(xs) - min(xs)))
        x_axis = linear_axis(xs if self.upright is None else [*xs, self.upright], X_INTERVALS)
        y_axis = (log_axis if is_log else linear_axis)(ys, Y_INTERVALS)

        def placed(series: Iterable[Point]) -> list[Point]:
            return [(x_axis.place(x), y_axis.place(y)) for x, y in series]

        dashed = [] if self.upright is None else [(self.upright, y) for y in y_axis.ticks[::Y_INTERVALS]]
        top = max(map(abs, y_axis.ticks))
        exponent = 0 if 0.01 <= top < 1e5 else 3 * math.floor(math.log10(top) / 3)
        labels: Rows = [[_tidy(tick, 6), n + 1.0, 1.0] for n, tick in enumerate(x_axis.ticks)]
        labels += [
            [_tidy(tick / 10.0**exponent, 2 if is_log else 6), 1.0, n + 1.0] for n, tick in enumerate(y_axis.ticks)
        ]
        for name, point in self.named.items():
            labels.append([f"{_GAP}{name}{_GAP}", *placed([point])[0]] if point else ["", *_OUTSIDE])
        labels += [["", *_OUTSIDE]] * (NAMED_POINTS - len(self.named))
        labels += [[self._caption(exponent, is_log)], [self.x_title]]
        return _cells(
            part, map(placed, (self.line, self.green_line, dashed, self.circles, self.diamond, named)), labels
        )

    def _caption(self, exponent: int, is_log: bool) -> str:
        power = f"10{str(exponent).translate(_SUPERSCRIPTS)}"
        unit = f"{power} {self.unit}".replace(" 1/", "/") if exponent else self.unit
        return ", ".join(filter(None, (self.title, unit, "log scale" if is_log else ""))) + self.key


def blank(part: str) -> Rows:
    """A chart on which nothing is drawn."""
    return _cells(part, [[]] * 6, [["", *_OUTSIDE]] * CAPTION_ROW)


def _cells(part: str, series: Iterable[Sequence[Point]], labels: Rows) -> Rows:
    """Each series is filled up with its last point, which adds nothing to the drawing."""
    height = SHAPES[part][0]
    filled = [[*each, *[each[-1] if each else _OUTSIDE] * (height - len(each))] for each in series]
    rows = zip_longest(zip(*filled, strict=True), labels, fillvalue=())
    return [[*(value for point in row for value in point), *label] for row, label in rows]


def _tidy(tick: float, digits: int) -> float:
    return float(f"{tick:.{digits}g}") + 0.0
