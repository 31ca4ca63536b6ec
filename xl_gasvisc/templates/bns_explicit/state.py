"""What the calculator and a row of the table share: the input cells, the unit switch, the checks and the results."""

from typing import Any, NamedTuple

from ..bns import checks
from ..bns.checks import Check, Wording
from ..bns.constants import INERTS, SPECIES, VALUES
from ..bns.method import Line, one
from ..expressions import first_of, quoted
from ..styles import TRUE_OR_FALSE


class Entry(NamedTuple):
    """An input or a result. `name` is the defined name of its cell on the calculator, and `unit` a formula."""

    name: str
    label: str
    symbol: str
    unit: str


class Input(NamedTuple):
    entry: Entry
    example: float
    validation: dict[str, Any]
    digits: str = "General"


def by_units(field: str, metric: str) -> str:
    """A formula that gives one text or the other, as the unit switch is set."""
    return f'IF(in_units="field","{field}",IF(in_units="metric","{metric}","?"))'


def choice(words: list[str], message: str) -> dict[str, Any]:
    return {"validate": "list", "source": words, "error_message": message}


def _above(lowest: float, message: str) -> dict[str, Any]:
    return {"validate": "decimal", "criteria": ">", "value": lowest, "error_message": message}


def _up_to(highest: float, message: str) -> dict[str, Any]:
    return {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": highest, "error_message": message}


PRESSURE_UNIT = by_units("psia", "bara")
_FRACTION = _up_to(1, "Enter a mole fraction from 0 to 1. For 5 percent, enter 0.05 or 5%.")

INPUTS = [
    Input(
        Entry("in_p", "Pressure", "p", PRESSURE_UNIT),
        3000,
        _above(0, "Enter the absolute pressure as a number above zero, without its unit."),
    ),
    Input(
        Entry("in_t", "Temperature", "T", by_units("°F", "°C")),
        200,
        _above(-VALUES["zero_fahrenheit"], "Enter a temperature above absolute zero, without its unit."),
    ),
    Input(
        Entry("in_sg", "Gravity", "γ", '"air = 1"'),
        0.7,
        _up_to(VALUES["limit_sg"], "Enter the gravity of the whole gas (air = 1), not its molar mass."),
    ),
    *(Input(Entry(f"in_{s}", SPECIES[s], "z", '"fraction"'), 0.05 if s == "co2" else 0, _FRACTION) for s in INERTS),
    Input(
        Entry("in_ag", "Associated", "", '"gas?"'),
        False,
        choice(["FALSE", "TRUE"], "Choose TRUE for associated gas, or FALSE for gas condensate or dry gas."),
        TRUE_OR_FALSE,
    ),
]

# Each result, with its formula and number format.
RESULTS = [
    (Entry("out_z", "Z-factor", "Z", '"–"'), "IF(answered,z_factor,NA())", "0.00000"),
    (Entry("out_visc", "Viscosity", "μ", '"cP"'), "IF(answered,viscosity,NA())", "0.000000"),
    (
        Entry("out_density", "Density", "ρ", by_units("lb/ft³", "kg/m³")),
        'IF(answered,density*IF(in_units="metric",kg_m3_per_lb_ft3,1),NA())',
        "0.0000",
    ),
]

_SWITCH = Check(
    'IFERROR(AND(in_units<>"field",in_units<>"metric"),TRUE)', "units are unknown", "choose field or metric"
)
_ANSWERED = "IF(IFERROR(AND(z_factor>0,viscosity>0),FALSE),1,0)"
_P_ABS = 'N(in_p)*IF(in_units="metric",psi_per_bar,1)'
_T_ABS = 'IF(in_units="metric",(N(in_t)+zero_celsius)*rankine_per_kelvin,N(in_t)+zero_fahrenheit)'


def check_lines(wording: Wording) -> list[Line]:
    fault = checks.fault([_SWITCH, *checks.UNREADABLE, *checks.IMPOSSIBLE], wording)
    return [
        one("p_abs", "Pressure as read", "", "psia", _P_ABS, "", "0.000"),
        one("t_abs", "Temperature as read", "", "°R", _T_ABS, "", "0.000"),
        *checks.LINES,
        one("answered", "The method has an answer", "", "–", _ANSWERED, "1 if Z and μ are above zero", "0"),
        one("fault", "First fault in the input", "", "", fault, "", "0"),
    ]


def status(wording: Wording) -> str:
    refusals = [('fault<>"none"', '"Error: "&fault'), ("NOT(answered)", quoted(f"Error: {checks.NO_ANSWER}"))]
    return first_of(refusals, checks.verdict(wording))
