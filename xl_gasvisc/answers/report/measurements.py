"""What the measurements do to the calculated rows: they flag those that are far off, and may set the viscosity."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...model import Finding, Status
from ...numerics.elementwise import Array
from .charts import Point, points
from .sample import Sample
from .typed import Series

# Our own limits, at about twice a laboratory's uncertainty: each quantity's name, and how far off it may be.
LIMITS = {
    "volume": ("relative volume", 3.0, "%"),
    "z": ("Z", 3.0, "%"),
    "viscosity": ("viscosity", 5.0, "%"),
    "liquid": ("liquid", 2.0, "points"),
    "produced": ("amount produced", 2.0, "points"),
}


def far_off(series: Series, n: int, by: str, **calculated: Any) -> Iterator[Finding]:
    """A finding for each `calculated` value in row `n` that is far from the measured. `by` is its method."""
    for quantity, value in calculated.items():
        (name, limit, unit), measured = LIMITS[quantity], series.measured[quantity][n]
        if isinstance(value, float) and measured is not None:
            off = 100 * (value / measured - 1) if unit == "%" else value - measured
            if abs(off) > limit:
                how_far = f"{abs(off):.1f} {unit} {'above' if off > 0 else 'below'}"
                yield Finding(f"the {name} by {by} is {how_far} the measured", Status.INACCURATE)


def why_inaccurate(sample: Sample, series: Series, disagreements: Sequence[list[Finding]]) -> str:
    """A sentence for a page on which rows are far from their measurements. It quotes the first."""
    for p, found in zip(series.p, disagreements, strict=True):
        if found:
            where = f"{sample.as_printed(p):.1f} {sample.printed_unit.name}"
            return f"A row far from its measurement is marked inaccurate: at {where}, {found[0].text}."
    return ""


def measured_heading(series: Series, quantity: str, title: str) -> str:
    """A column of measurements has no heading unless it has numbers."""
    return f"{title}\nmeasured" if series.has(quantity) else ""


def z_ratios(series: Series, calculated: Sequence[Any]) -> list[Point]:
    """Each pressure with a measured Z, and that over the calculated one."""
    both = zip(series.measured["z"], calculated, strict=True)
    return points(series.p, (measured / z if measured and isinstance(z, float) else None for measured, z in both))


class MeasuredZ:
    """The measured Z over the calculated one, as a function of pressure that is 1 in a vacuum.

    A laboratory's Z often ends at the dew point. Used only where it was typed, it would make the viscosity jump there.
    The depletion's ratios serve below the lowest of the expansion's.
    """

    def __init__(self, of_expansion: Sequence[Point], of_depletion: Sequence[Point]) -> None:
        lowest = min((p for p, _ in of_expansion), default=np.inf)
        self.ratios = [*(point for point in of_depletion if point[0] < lowest), *of_expansion]

    def given_z(self, series: Series, calculated: Sequence[Any]) -> Array | None:
        """The Z to give a viscosity model at each of the series' pressures. None if there are no ratios."""
        if not self.ratios:
            return None
        p, z = ([cell if isinstance(cell, float) else np.nan for cell in cells] for cells in (series.p, calculated))
        pressures, ratios = np.transpose([(0.0, 1.0), *self.ratios])
        return np.interp(p, pressures, ratios) * np.array(z)

    def doubts(self, series: Series) -> list[list[Finding]]:
        """For each row, a finding if its viscosity rests on a Z that is far from the calculated one."""
        ratios = self.given_z(series, [1.0] * len(series.p))
        offs = [0.0] * len(series.p) if ratios is None else (100 * np.abs(ratios - 1)).tolist()
        text = "the viscosity is at a Z that the measurements put {:.1f} % from the calculated one"
        return [[Finding(text.format(off), Status.CHECK_INPUT)] if off > LIMITS["z"][1] else [] for off in offs]
