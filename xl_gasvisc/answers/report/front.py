"""The first page, and the page to which a long composition moves."""

from itertools import zip_longest

from ...version import __version__
from ..forms import Rows
from ..summary import summary
from .parts import Look, Report, printed
from .sample import Sample
from .typed import DETAILS, Typed

_HEADINGS = ("Component", "Mole %", "Mass %", "g/mol")


def add_details(report: Report, typed: Typed, sample: Sample | None) -> None:
    """A report that is stopped has no `sample`, and still says whose it is."""
    rows: Rows = [[title, typed.texts[name]] for name, title in DETAILS.items()]
    if sample:
        rows.append(["Temperature", f"{sample.t:.1f} {sample.units.of['temperature'].name}"])
        if sample.psat:
            p, unit = sample.as_printed(sample.psat), sample.printed_unit.name
            how = f"{p:.1f} {unit}, measured" if sample.match else f"{p:.0f} {unit}, estimated: none was measured"
            rows.append([sample.point.capitalize(), how])
        rows.append(["Method", sample.method_name])
    rows.append(["Software", f"xl-gasvisc {__version__}"])
    report.parts["details"] = [row for row in rows if row[1] != ""]


def add_front(report: Report, sample: Sample) -> None:
    rows = summary(sample.gas, sample.units_text).rows()
    report.parts["summary"] = [[label, value, f" {unit.replace('m3', 'm³')}"] for label, value, unit in rows]
    report.texts["summary title"] = "Summary of the whole fluid"
    lines = _composition(sample)
    half = (len(lines) + 1) // 2
    table = [
        printed([*left, "", *right], Look.TOTAL if right is lines[-1] else Look.PLAIN)
        for left, right in zip_longest(lines[:half], lines[half:], fillvalue=[""] * len(_HEADINGS))
    ]
    is_long = report.add_table("composition", [*_HEADINGS, "", *_HEADINGS], table, "Components")
    moved = f": {len(lines) - 1} components, on the next page" if is_long else ""
    report.texts["composition title"] = f"Composition{moved}"


def _composition(sample: Sample) -> Rows:
    """Name, mole %, mass % and molar mass of each typed component, and then of their total."""
    moles_and_mass: dict[str, tuple[float, float]] = {}  # one typed name may be read as several lines, as C6+ is
    for typed, part, x in sample.reading.lines:
        moles, grams = moles_and_mass.get(typed, (0.0, 0.0))
        moles_and_mass[typed] = moles + x, grams + x * part.mw
    mw = sample.reading.fluid.mw
    rows = [[name, 100 * x, 100 * grams / mw, grams / x] for name, (x, grams) in moles_and_mass.items() if x]
    return [*rows, ["Total", 100.0, 100.0, mw]]
