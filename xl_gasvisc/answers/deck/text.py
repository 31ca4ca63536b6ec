"""Tables as the lines of an Eclipse-format file."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator
from typing import Any

from ...cells.options import write_options
from ...cells.units import Unit, Units
from ...constants import BAR, BARREL, CP, FT3, LB_PER_FT3, PSI
from ...model import Finding, Status
from ...numerics.elementwise import Array
from ...version import __version__
from .tables import Placed, Tables, shown

_COMMENT_WIDTH = 100  # Eclipse reads 132 characters of a line
_COLUMN_WIDTH = 16
_MSCF = 1000 * FT3
_FIELD = {
    "p": Unit("psia", PSI),
    "Bg": Unit("rb/Mscf", BARREL / _MSCF),
    "Rv": Unit("stb/Mscf", BARREL / _MSCF),
    "Rs": Unit("Mscf/stb", _MSCF / BARREL),
    "Bo": Unit("rb/stb"),
    "Viscosity": Unit("cP", CP),
    **dict.fromkeys(("Oil", "Water", "Gas"), Unit("lb/ft3", LB_PER_FT3)),
}
_METRIC = {
    "p": Unit("barsa", BAR),
    **dict.fromkeys(("Bg", "Bo"), Unit("rm3/sm3")),
    **dict.fromkeys(("Rv", "Rs"), Unit("sm3/sm3")),
    "Viscosity": Unit("cP", CP),
    **dict.fromkeys(("Oil", "Water", "Gas"), Unit("kg/m3")),
}
_COLUMNS = {
    "PVDG": ("p", "Bg", "Viscosity"),
    "PVTG": ("p", "Rv", "Bg", "Viscosity"),
    "PVTO": ("Rs", "p", "Bo", "Viscosity"),
    "DENSITY": ("Oil", "Water", "Gas"),
}
_DEFAULTED = "1*"


def lines(tables: Tables, t_k: float, options: dict[str, Any], units: Units) -> list[str]:
    unit_of = _METRIC if units.is_metric else _FIELD
    found = [line for remark in _remarks(tables, t_k, options, units) for line in comment(remark)]
    for keyword, records in tables.records.items():
        found += _heading(keyword, unit_of)
        for record in records:
            found += _record(keyword, record, unit_of)
        found += ["/"] * (keyword != "PVDG")  # that is a single record
    oil, gas = (
        _number(kg_m3, unit_of["Oil"]) if kg_m3 else _DEFAULTED for kg_m3 in (tables.oil_kg_m3, tables.gas_kg_m3)
    )
    found += comment(
        f"At the surface. {_DEFAULTED} leaves the simulator's default: put in your own if it has that phase."
    )
    return [*found, *_heading("DENSITY", unit_of), f"{_row([oil, _DEFAULTED, gas])} /"]


def comment(words: str) -> list[str]:
    """Lines that a simulator skips, whatever the words hold. They are plain ASCII, with nothing that a copy quotes."""
    plain = unicodedata.normalize("NFKC", " ".join(words.split())).replace("°", "deg").replace('"', "'")
    return textwrap.wrap(re.sub(r"[^ -~]", "?", plain), _COMMENT_WIDTH, initial_indent="-- ", subsequent_indent="--   ")


def grouped(findings: list[Placed]) -> list[tuple[list[float], Finding]]:
    """Each finding once, with its pressures, the gravest first. Those that differ only in their figures are one."""
    groups: dict[tuple[str, Status], list[Placed]] = {}
    for p_pa, finding in findings:
        likeness = re.sub(r"(?<![\w.])\d[\d.]*(e[-+]\d+)?", "", finding.text)
        groups.setdefault((likeness if p_pa else finding.text, finding.status), []).append((p_pa, finding))
    found = []
    for members in groups.values():
        first = members[0][1]
        more = ", and the like" if any(finding != first for _, finding in members) else ""
        found.append(([p_pa for p_pa, _ in members if p_pa], first._replace(text=first.text + more)))
    return sorted(found, key=lambda group: -group[1].status)


def _remarks(tables: Tables, t_k: float, options: dict[str, Any], units: Units) -> Iterator[str]:
    psc_pa, tsc_k = units.standard
    yield f"PVT tables by xl-gasvisc {__version__}, in {'METRIC' if units.is_metric else 'FIELD'} units."
    yield f"Reservoir temperature: {shown(t_k, units, 'temperature')}."
    standard = f"{shown(psc_pa, units, 'absolute pressure')} and {shown(tsc_k, units, 'temperature')}"
    yield f"Standard conditions: {standard}, where the gas counts as ideal."
    if options:
        yield f"Options: {write_options(options)}"
    yield from tables.remarks
    longest = max(max(len(records), *map(len, records)) for records in tables.records.values())
    yield f"TABDIMS must allow {longest} nodes in a PVT table (items 4 and 6)."
    for pressures, (text, status) in grouped(tables.findings):
        ends = dict.fromkeys(shown(end(pressures), units) for end in (min, max) if pressures)
        place = f", at {' to '.join(ends)}" if ends else ""
        yield f"{f'Warning ({status.word})' if status else 'Note'}{place}: {text}."


def _heading(keyword: str, unit_of: dict[str, Unit]) -> list[str]:
    titles = [f"{name} ({unit_of[name].name})" for name in _COLUMNS[keyword]]
    return [keyword, f"--{_row(titles)[2:]}"]


def _record(keyword: str, record: Array, unit_of: dict[str, Unit]) -> list[str]:
    rows = [[_number(x, unit_of[name]) for name, x in zip(_COLUMNS[keyword], row, strict=True)] for row in record]
    if keyword != "PVDG":  # the first column stands only in the saturated row
        rows[1:] = [["", *row[1:]] for row in rows[1:]]
    *others, last = map(_row, rows)
    return [*others, f"{last} /"]


def _row(cells: list[str]) -> str:
    return "".join(cell.rjust(_COLUMN_WIDTH) for cell in cells)


def _number(si: float, unit: Unit) -> str:
    return f"{unit.from_si(si):#.8g}"
