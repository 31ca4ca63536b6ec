"""What all pages share: the conditions, the composition, and the fluid as it is matched or tuned."""

from collections.abc import Sequence
from typing import Any

from ...cells.errors import Refusal
from ...cells.inputs import Inputs
from ...cells.options import write_options
from ...cells.units import read_units
from ...engine.compositions import add_gases, read_gases
from ...engine.gas_methods import METHODS
from ...engine.gravities import as_taken_by
from ...engine.reservoir_fluid import isotherm, read_match, reservoir_fluid
from ...engine.states import States
from ...model import Model, Status
from ...numerics.elementwise import Array
from ...tables.gases import Choices, Gases, Reading, empty
from .. import pvt_tune
from ..calls import evaluate
from ..equilibrium_gas import EquilibriumGas, as_gas
from ..forms import Numbers, Rows, Table
from ..pvt import read_pvt_options
from .leftovers import Leftovers
from .parts import COMPONENTS, STAGES, Look
from .typed import COLUMNS, Series, Typed

METHOD_NAMES = {
    "GERG": "GERG-2008, with viscosity by GAS_VISC",
    "BNS": "BNS (Burgoyne, Nielsen and Stanko)",
    "DAK": "Dranchuk and Abou-Kassem, with viscosity by Lee, Gonzalez and Eakin",
}
_HEADINGS = {
    "volume": "Relative volume",
    "liquid": "Liquid (% of saturation volume)",
    "produced": "Produced (cumulative mol %)",
    "z": "Gas Z",
}
_GAUGE = {"field": "psig F", "metric": "barg C"}


def read_composition(typed: Typed) -> Reading:
    column, basis = typed.choices["column"], typed.choices["basis"]
    choices = Choices({"mass": True, "mole": False}.get(basis), None if column == "auto" else COLUMNS.index(column))
    gases = read_gases(typed.composition, choices)
    gases.require_one()
    reading = gases.reading(0)
    if gases.count > 1 or not isinstance(reading, Reading):
        raise Refusal("the sheet Composition holds several gases. On Sample, choose the column of the amounts")
    if len({line.typed for line in reading.lines}) > COMPONENTS:
        raise Refusal(f"the report has room for {COMPONENTS} components. Lump the heaviest into a plus fraction")
    return reading


class Sample:
    """`psat` is None if the fluid has no saturation pressure at its temperature. Making one raises any fault."""

    def __init__(self, typed: Typed, reading: Reading, alerts: list[str]) -> None:
        self.typed, self.reading, self.gas = typed, reading, Gases.of([reading])
        standard = {key: value for key in ("psc", "tsc") if (value := typed.conditions[key]) is not None}
        self.units_text = " ".join([typed.system, *(f"{key}={value}" for key, value in standard.items())])
        t = typed.conditions["t"]
        assert t is not None  # or it is among the faults
        self.units, self.t = read_units(self.units_text), t
        self.t_k = self.units.of["temperature"].to_si(self.t)
        self.method_key = typed.choices["method"]
        self.method, self.method_name = METHODS[self.method_key.lower()], METHOD_NAMES[self.method_key]
        is_gauge = typed.choices["gauge"] == "gauge"
        self.printed_unit = read_units(_GAUGE[typed.choices["units"]] if is_gauge else typed.system).of["pressure"]

        self.left = Leftovers(typed, reading.fluid, self.t_k)
        blanks: dict[str, list[float | None]] = {name: [None] * STAGES for name in self.left.results}
        self.depletion = typed.depletion._replace(measured=typed.depletion.measured | blanks)
        dew, kind = None if self.left.dew else typed.conditions["dew"], typed.choices["kind"].split()[0]
        self.options = "" if dew is None else write_options({"psat": dew, "at": self.t, "kind": kind})
        self._match()
        self.tuning = self._tuned(alerts) if typed.choices["tune"] == "yes" else None
        if self.tuning:
            self.options = self.tuning.table[0][1]
            self._match()
        self.tuning_doubts = [each for each in self.tuning.findings() if each.status > Status.OK] if self.tuning else []

    def _match(self) -> None:
        try:
            self.match = read_match(read_pvt_options("PVT_CCE", self.options), self.units, self.t_k)
            self.fluid = reservoir_fluid(self.reading, self.match, self.units)
        except Refusal as refusal:
            raise Refusal(f"on Sample, the dew point: {str(refusal).removeprefix('options: psat=')}") from None
        self.isotherm = line = isotherm(self.fluid.cuts, self.t_k)
        self.psat = self.units.of["pressure"].from_si(line.p_pa) if line.is_saturable else None
        self.point = "dew point" if line.is_dew or self.psat is None else "bubble point"

    def _tuned(self, alerts: list[str]) -> Table | None:
        """PVT_TUNE's table. Without a measured point it may find one in the tables; if not, the fluid is unmatched."""
        cce, cvd = (_as_table(series) for series in (self.typed.pressures, self.depletion))
        if not (cce or cvd):
            return None
        try:
            return pvt_tune.tune(self.t, self.gas, cce, cvd, self.units_text, self.options)
        except Refusal as refusal:
            if self.options:
                reason = str(refusal).partition(". ")[0]  # its remedy is for tables with headings of their own
                alerts.append(f"the fluid is not tuned: {reason}. Check the measurements, or switch that off on Sample")
            return None

    def arguments(self, series: Series) -> tuple[Any, ...]:
        """Those of PVT_CCE and PVT_CVD."""
        return series.as_argument, self.t, self.gas, self.units_text, self.options

    def gas_at(self, series: Series) -> EquilibriumGas:
        return EquilibriumGas(self._states(series, self.gas), self.match)

    def of_gases(
        self, model: Model, series: Series, gases: Sequence[Reading | None], given_z: Array | None = None
    ) -> Numbers:
        """The model's value for a gas of its own at each pressure."""
        each = Gases.of([gas or empty() for gas in gases], (len(gases), 1))
        states = as_taken_by(model, self._states(series, each))
        if given_z is not None:
            states = states.with_given("given_z", given_z[:, None])
        return evaluate(states, model, as_gas(model))

    def _states(self, series: Series, gases: Gases) -> States:
        inputs = Inputs(self.units)
        p_pa, t_k = inputs.pressure(series.as_argument), inputs.temperature(self.t)
        return States(inputs, p_pa, t_k, add_gases(inputs, gases), is_one_phase=True)

    def as_printed(self, p: Any) -> Any:
        """An absolute pressure as the pages show it, which may be gauge."""
        if not isinstance(p, float):
            return p
        return round(self.printed_unit.from_si(self.units.of["pressure"].to_si(p)), 8) + 0.0

    @property
    def pressure_heading(self) -> str:
        return f"Pressure\n{self.printed_unit.name}"

    @property
    def pressure_axis(self) -> str:
        return f"Pressure, {self.printed_unit.name}"

    def look(self, p: Any, has_two_phases: bool) -> Look:
        if has_two_phases:
            return Look.TWO_PHASES
        is_saturated = isinstance(p, float) and self.psat and abs(p / self.psat - 1) < 1e-6
        return Look.SATURATED if is_saturated else Look.PLAIN

    @property
    def basis(self) -> str:
        """A sentence on how the phases were calculated."""
        if self.tuning:
            how = f"tuned to the measurements and to the {self.point}"
        elif self.psat is None:
            how = "not matched to any measurement"
        else:
            how = f"{'matched to the' if self.match else 'not matched to any'} measured {self.point}"
        return f"The phases are calculated by Peng-Robinson (P-R), {how}."


def _as_table(series: Series) -> Rows | None:
    """The measurements as PVT_TUNE takes them."""
    quantities = [quantity for quantity in series.measured if series.has(quantity)]
    rows = [[p, *(series.measured[quantity][n] for quantity in quantities)] for n, p in enumerate(series.p)]
    heading = ["Pressure", *(_HEADINGS[quantity] for quantity in quantities)]
    return [heading, *(row for row in rows if isinstance(row[0], float))] if quantities else None
