"""What was typed on the report's input sheets, in its own units. Numbers are read as any function reads them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...cells.errors import Refusal, pass_on_error, show
from ...cells.grids import is_blank, transposed, used_part
from ...cells.inputs import Inputs
from ...cells.units import Units, read_units
from ...model import Finding, Status
from ..forms import Numbers, Rows
from ..gas_table import cells_of
from .parts import MEASUREMENTS, PRESSURES, STAGES

Value = float | Refusal | None  # None is a blank

COLUMNS = tuple("ABCDEFGHIJKLMNOP")
DETAILS = {
    "laboratory": "Laboratory",
    "client": "Client",
    "well": "Field and well",
    "sample": "Sample",
    "sampling": "Depth and sampling",
    "report": "Report number",
    "date": "Date",
}
TEXTS = (*DETAILS, "stage_source", "measured_source", "fault")  # a `fault` is one that only the workbook can see
CONDITIONS = {"t": "temperature", "dew": "dew point", "psc": "standard pressure", "tsc": "standard temperature"}
CHOICES = {  # the first of each is the default
    **dict.fromkeys(("t_unit", "tsc_unit"), ("°F", "°C", "K")),
    **dict.fromkeys(
        ("dew_unit", "psc_unit", "p_unit", "stage_p_unit", "measured_p_unit"),
        ("psia", "psig", "bara", "barg", "kPa", "MPa"),
    ),
    "kind": ("dew point", "bubble point"),
    "units": ("field", "metric"),
    "gauge": ("absolute", "gauge"),
    "method": ("GERG", "BNS", "DAK"),
    "tune": ("yes", "no"),
    "viscosity_z": ("calculated", "measured"),
    "column": ("auto", *COLUMNS[1:]),
    "basis": ("auto", "mole", "mass"),
    "model": ("Friction", "LBC", "Pedersen"),
}
_SYSTEMS = {"field": "psia F", "metric": "bara C"}
_PERCENTAGES = ("liquid", "produced")


class Series(NamedTuple):
    """Pressures, and what was measured at them. A measurement that cannot be used is None, and is in `faults`."""

    p: list[Value]
    measured: dict[str, list[float | None]]
    faults: list[list[Finding]]

    @property
    def rows(self) -> list[int]:
        """Those that are not spare."""
        return [n for n, p in enumerate(self.p) if p is not None]

    @property
    def as_argument(self) -> Rows:
        """The pressures as a column for a function."""
        return [[p.code if isinstance(p, Refusal) else p] for p in self.p]

    def has(self, *quantities: str) -> bool:
        return any(value is not None for quantity in quantities for value in self.measured[quantity])


class Typed:
    """All the inputs. `faults` has the reasons why no report can be made of them."""

    def __init__(self, settings: Any, composition: Any, pressures: Any, depletion: Any, stages: Any, viscosities: Any):
        given = _by_name(settings)
        self.texts = {name: "" if is_blank(given.get(name)) else given[name] for name in TEXTS}
        self.faults = [str(self.texts["fault"])] if self.texts["fault"] else []
        self.choices = {name: self._choice(name, given.get(name, words[0])) for name, words in CHOICES.items()}
        self.system = _SYSTEMS[self.choices["units"]]
        self.conditions = {name: self._condition(name, given.get(name)) for name in CONDITIONS}
        self.composition, self.stages = composition, stages
        self.raw_dew, self.raw_depletion = given.get("dew"), _grid(depletion, "depletion", 4, STAGES, self.faults)
        lists = [
            transposed(_grid(raw, name, count, width, self.faults))
            for raw, name, count, width in (
                (pressures, "pressures", PRESSURES, 4),
                (viscosities, "viscosities", MEASUREMENTS, 2),
            )
        ]
        self.pressures = self._series(lists[0], "p_unit", ("volume", "liquid", "z"))
        self.depletion = self._series(self.raw_depletion, "stage_p_unit", ("produced", "liquid", "z"))
        self.viscosities = self._series(lists[1], "measured_p_unit", ("viscosity",))

    def _choice(self, name: str, cell: Any) -> str:
        words = CHOICES[name]
        found = {word.lower(): word for word in words}.get("auto" if is_blank(cell) else str(cell).strip().lower())
        if found is None:
            typed = "empty" if is_blank(cell) else show(cell)
            self.faults.append(f"the choice in_{name} is {typed}. Choose one of: {', '.join(words)}")
        return found or words[0]

    def _condition(self, name: str, cell: Any) -> float | None:
        [value] = self._converted(name, [cell], "temperature" if name[0] == "t" else "pressure", f"{name}_unit")
        if isinstance(value, Refusal) or (value is None and name == "t"):
            self.faults.append(f"on Sample, the {CONDITIONS[name]} needs a number{f': {value}' if value else ''}")
        return None if isinstance(value, Refusal) else value

    def _converted(self, name: str, cells: Sequence[Any], quantity: str, unit_choice: str) -> list[Value]:
        unit = self.choices[unit_choice]
        inputs = Inputs(read_units(f"{unit} K" if quantity == "pressure" else unit))
        si = inputs.positive(name, list(cells), quantity, "It must be above absolute zero: check it and its unit")
        values = _values(inputs, read_units(self.system).of[quantity].from_si(si))
        return [float(f"{value:.12g}") if isinstance(value, float) else value for value in values]

    def _series(self, rows: Rows, unit_choice: str, quantities: Sequence[str]) -> Series:
        p = self._converted("p", rows[0], "pressure", unit_choice)
        faults = [[Finding(str(value), Status.ERROR)] if isinstance(value, Refusal) else [] for value in p]
        measured: dict[str, list[float | None]] = {}
        for quantity, cells in zip(quantities, rows[1:], strict=True):
            measured[quantity] = []
            for n, value in enumerate(_measurements(quantity, cells, read_units(self.system))):
                if value is not None and (p[n] is None or isinstance(value, Refusal)):
                    faults[n].append(Finding(str(value) if p[n] else "a measurement has no pressure", Status.ERROR))
                measured[quantity].append(value if isinstance(value, float) and isinstance(p[n], float) else None)
        return Series(p, measured, faults)


def _by_name(settings: Any) -> dict[str, Any]:
    """From rows of a name and its value, or from text such as `t=200; method=BNS`."""
    rows, given = used_part(settings, "settings")[0], {}
    if [len(row) for row in rows] == [1] and "=" in str(rows[0][0]):
        rows = [[word.strip() for word in item.split("=", 1)] for item in rows[0][0].split(";") if item.strip()]
    for name, value, *_ in ([*row, None] for row in rows):
        if name not in (*TEXTS, *CONDITIONS, *CHOICES):
            raise Refusal(f"settings: {show(name)} is unknown. Give names and values, as in t=200; method=BNS")
        pass_on_error(value, f"in_{name}")
        given[name] = value
    return given


def _grid(raw: Any, name: str, height: int, width: int, faults: list[str]) -> Rows:
    """The argument's cells, with blanks added to make it that size."""
    rows = used_part(raw, name)[0]
    if len(rows) > height or any(len(row) > width for row in rows):
        faults.append(f"{name} has room for {height} rows of {width} cells. Clear the others")
    return [[*row, *[None] * width][:width] for row in [*rows, *[[]] * height][:height]]


def _measurements(quantity: str, cells: Sequence[Any], units: Units) -> list[Value]:
    inputs, name = Inputs(units), f"the measured {quantity}"
    if quantity in _PERCENTAGES:  # they are in percent, with or without the sign
        return _values(inputs, inputs.number(name, [c.rstrip("% ") if isinstance(c, str) else c for c in cells]))
    kind = quantity if quantity == "viscosity" else ""
    values = inputs.positive(name, list(cells), kind, "It must be above zero: leave a missing one empty")
    return _values(inputs, units.of[kind].from_si(values) if kind else values)


def _values(inputs: Inputs, values: Any) -> list[Value]:
    cells = cells_of(Numbers.plain(inputs, values))
    return [None if isinstance(cell, Refusal) and not cell.code else cell for cell in cells]
