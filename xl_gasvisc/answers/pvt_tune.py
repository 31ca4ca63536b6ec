"""PVT_TUNE: the options that match a fluid to a measured study. The order and number of its rows are permanent."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..cells.errors import BLANK, MAX_MESSAGE, NUM, Refusal
from ..cells.inputs import Inputs
from ..cells.options import write_options
from ..cells.units import Units, read_units
from ..engine.reservoir_fluid import Match, isotherm, matched_fluid, read_match
from ..engine.studies import quantities as q
from ..engine.studies.comparison import Compared, compare, worst_row
from ..engine.studies.doubts import check_units, disagreements
from ..engine.studies.fitting import fit
from ..engine.studies.reading import read_table
from ..engine.studies.saturation_point import comparable, shown_kind, shown_pressure
from ..model import Finding, NoAnswer, Status
from ..numerics.threads import one_thread
from ..phases.tuning import Tuning
from .forms import Rows, Table
from .pvt import one_reading, one_temperature, read_pvt_options
from .verdicts import in_words

_OTHER_PSAT = 0.003  # relative: psat= and the tables' own saturation pressure differ by more than rounding


def tune(t: Any, composition: Any, cce: Any, cvd: Any, units: Any, options: Any) -> Table:
    try:
        with one_thread(100):
            return _tuning_table(t, composition, cce, cvd, units, options)
    except NoAnswer as reason:
        raise Refusal(f"{reason.args[0]}. Check t, the pressures and their units", NUM) from None


def _tuning_table(t: Any, composition: Any, cce: Any, cvd: Any, units: Any, options: Any) -> Table:
    given, unit = read_pvt_options("PVT_TUNE", options), read_units(units)
    t_k = one_temperature("PVT_TUNE", t, Inputs(unit))
    reading = one_reading("PVT_TUNE", composition, unit)
    tables = [table for table in (read_table(cce, "cce", unit), read_table(cvd, "cvd", unit)) if table]
    if not tables:
        raise Refusal("cce and cvd have no measurements. Give at least one table, with a heading over each column")
    match, notes = _saturation_point(given, tables, unit, t_k)
    matched = _match_options(match, unit)
    untuned = matched_fluid(reading, matched, unit, t_k)
    if len(untuned.cuts.parts) == 1:
        raise Refusal("composition is one pure component, which has nothing to tune. Give the whole analysis", NUM)
    line = isotherm(untuned.cuts, t_k)
    tables = [comparable(table, line.p_pa, match.kind) for table in tables]
    before = compare(tables, line)
    check_units(before)
    found = fit(reading.fluid, match, tables, t_k)
    others = {key: value for key, value in given.items() if key not in matched and key not in Tuning._fields}
    text = write_options(matched | found.tuning._asdict() | others)
    if len(text) > MAX_MESSAGE:
        raise Refusal(f"options: with the tuning they would pass {MAX_MESSAGE} characters. Give fewer digits")
    fluid = matched_fluid(reading, read_pvt_options("PVT_CCE", text), unit, t_k)  # just as a user's formula will
    after = compare(tables, isotherm(fluid.cuts, t_k))
    notes = [*notes, *disagreements(after), *fluid.findings]
    notes += [Finding(note, Status.OK) for table in tables for note in table.notes]
    unused = "; ".join(f"{table.experiment}: {', '.join(table.unused)}" for table in tables if table.unused)
    rows: Rows = [
        ["Options", text],
        *_error_rows(before, after),
        *([f"Worst row of the {name.upper()}", _worst(after, name, unit)] for name in ("cce", "cvd")),
        ["Measurements used", float(sum(each.measured.size for each in after))],
        ["Not used", unused or "none"],
        ["On a bound", ", ".join(found.tuning.on_bounds()) or "none"],
        ["Not determined", ", ".join(found.undetermined) or "none"],
        ["Note", in_words(notes).removeprefix("Warning: ") if notes else "none"],
    ]
    if unused:
        notes.append(Finding(f"not used, in {unused}", Status.OK))
    if found.undetermined:
        notes.append(Finding(f"the measurements do not determine {', '.join(found.undetermined)}", Status.OK))
    return Table(rows, lambda: notes)


def _saturation_point(
    given: dict[str, Any], tables: Sequence[q.Measured], units: Units, t_k: float
) -> tuple[Match, list[Finding]]:
    """The point to match, from the options or else the tables, and what is to be said about it."""
    shown_pa, pressure, notes = shown_pressure(tables), units.of["pressure"], []
    shown = f"{pressure.from_si(shown_pa):.8g} {pressure.name}" if shown_pa else ""
    if "psat" in given or "at" in given:
        match = read_match({key: given[key] for key in ("psat", "at", "kind") if key in given}, units, t_k)
        assert match is not None
    elif shown_pa:
        match = Match(shown_pa, t_k, given.get("kind", ""))
        notes.append(Finding(f"the saturation pressure was read from the tables, as {shown}", Status.OK))
    else:
        raise Refusal(
            "options: psat= is missing, and the tables have no single row with a relative volume of 1 or with nothing "
            "produced. Give the measured saturation pressure, as in psat=4857"
        )
    if not match.is_at(t_k):
        return match, notes
    if shown_pa and abs(shown_pa / match.p_pa - 1) > _OTHER_PSAT:
        text = f"psat= is not the tables' saturation pressure, which is {shown}. Check both, and their units"
        notes.append(Finding(text, Status.CHECK_INPUT))
    kind = shown_kind(tables, match.p_pa)
    if kind and match.kind and kind != match.kind:
        notes.append(Finding(f"kind={match.kind}, but the tables' liquid shows a {kind} point", Status.CHECK_INPUT))
    return match._replace(kind=match.kind or kind), notes


def _match_options(match: Match, units: Units) -> dict[str, Any]:
    """psat=, at= and kind=, with their own units, so that they mean the same in any call."""
    p, t = units.of["absolute pressure"], units.of["temperature"]
    options = {
        "psat": f"{p.from_si(match.p_pa):.10g} {p.name}",
        "at": f"{round(t.from_si(match.t_k), 8) + 0.0:.11g} {t.name.lstrip('°')}",
    }
    return options | ({"kind": match.kind} if match.kind else {})


def _error_rows(before: Sequence[Compared], after: Sequence[Compared]) -> Iterator[list[Any]]:
    """Two rows for every quantity: its mean absolute error with psat= alone, and when tuned."""
    for quantity in q.QUANTITIES:
        for when, compared in (("before", before), ("after", after)):
            error = next((each.mean_error for each in compared if each.quantity == quantity), BLANK)
            yield [f"{quantity.title}, error {when} ({quantity.error_unit})", error]


def _worst(compared: Sequence[Compared], experiment: str, units: Units) -> str:
    if not (worst := worst_row(each for each in compared if each.quantity.experiment == experiment)):
        return BLANK
    (each, row), pressure = worst, units.of["pressure"]
    error = round(float(each.errors[row]), 2) + 0.0
    where = f"{pressure.from_si(each.p_pa[row]):.8g} {pressure.name}"
    return f"{where}: the calculated {each.quantity.name} is {error:+.2f} {each.quantity.error_unit} off"
