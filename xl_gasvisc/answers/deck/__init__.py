"""GAS_DECK: its arguments, and the choice between the tables of a dry gas and those of a condensate."""

import math
from typing import Any

import numpy as np

from ...cells.errors import BLANK, Refusal
from ...cells.inputs import Inputs
from ...cells.options import read_options
from ...cells.units import Units, read_units
from ...engine.gas_methods import method_and_states
from ...model import Choice, Options, Text
from ...numerics.elementwise import Array
from ...phases.separators import Stage
from .. import gas_table
from ..forms import Numbers, Rows, Table
from ..pvt import liquid_method, one_temperature
from ..pvt_limits import MAX_DECK_PRESSURES, without_endless_blanks
from ..verdicts import Say
from . import checks, condensate, dry_gas, text
from .surface import Surface
from .tables import quote_states

_SEPARATORS = (("psep", "tsep"), ("psep2", "tsep2"))
_HOTTEST_SEPARATOR_K = 425.0  # our own limit, of about 300 F
OPTIONS: Options = {
    **gas_table.OPTIONS,
    "keyword": Choice(("auto", "pvdg")),
    "pvto": Choice(("whole", "trim")),
    **{p_key: Text("", example="500") for p_key, _ in _SEPARATORS},
    **{t_key: Text("", example="80") for _, t_key in _SEPARATORS},
}


class Deck(Table):
    """Lines of text. A doubt about any number is a doubt about the file, so every line has the same verdict."""

    def verdicts(self, say: Say) -> Rows:
        verdict = say(self.findings())
        return [[verdict] for _ in self.table]


def deck(p: Any, t: Any, composition: Any, units: Any, options: Any) -> Deck:
    chosen, inputs = read_options(options, OPTIONS), Inputs(read_units(units))
    liquid, separators = liquid_method(chosen), _read_separators(chosen, inputs.units)
    p_pa, t_k = _read_pressures(p, inputs.units), one_temperature("GAS_DECK", t, Inputs(inputs.units))
    _require_one_gas(composition, chosen, inputs.units)
    quote_states(inputs, p_pa, t_k)
    method, states = method_and_states(inputs, p_pa, t_k, composition, chosen)
    gas = gas_table.equilibrium_gas(states, chosen)

    tables = None
    if gas.splittings and chosen.get("keyword") != "pvdg":
        if separators and separators[0][0] >= gas.splittings[0].isotherm.p_pa:
            raise Refusal("options: psep= is above the dew point in the reservoir. Check it and its unit")
        surface = Surface(gas.splittings[0], separators, inputs.units)
        tables = condensate.tables(surface, p_pa, method, liquid, trims=chosen.get("pvto") == "trim")
    tables = tables or dry_gas.tables(gas, method, has_separators=bool(separators))
    checks.check(tables, inputs.units)
    lines = text.lines(tables, t_k, chosen, inputs.units)
    return Deck([[line] for line in lines], lambda: [finding for _, finding in text.grouped(tables.findings)])


def _read_pressures(p: Any, units: Units) -> Array:
    """Rising, and each once. Blank cells are skipped, and any other fault spoils the deck."""
    inputs = Inputs(units)
    pressures = Numbers.plain(inputs, inputs.pressure(without_endless_blanks(p)))
    pressures.require(pressures.cells().astype(object) != BLANK)
    p_pa = np.unique(pressures.values[~np.isnan(pressures.values)])
    p_pa = p_pa[np.diff(p_pa, prepend=0) > condensate.SAME_PRESSURE * p_pa]
    if not p_pa.size:
        raise Refusal("p is empty. Give the table's pressures", BLANK)
    if not 2 <= p_pa.size <= MAX_DECK_PRESSURES:
        raise Refusal(f"GAS_DECK takes 2 to {MAX_DECK_PRESSURES} different pressures, and p has {p_pa.size:,}")
    return p_pa


def _require_one_gas(composition: Any, options: dict[str, Any], units: Units) -> None:
    inputs = Inputs(units)
    method_and_states(inputs, math.nan, math.nan, composition, options)
    if (count := math.prod(inputs.shape)) != 1:
        raise Refusal(f"composition holds {count} gases, and GAS_DECK takes one. Select one column of amounts")
    Numbers.plain(inputs, 0.0).require()


def _read_separators(options: dict[str, Any], units: Units) -> list[Stage]:
    """The stages before the stock tank."""
    inputs, stages = Inputs(units), list[Stage]()
    for n, (p_key, t_key) in enumerate(_SEPARATORS):
        if p_key not in options and t_key not in options:
            continue
        if missing := [key for pair in _SEPARATORS[: n + 1] for key in pair if key not in options]:
            raise Refusal(f"options: {missing[0]}= is missing. Give each separator both, as in psep=500; tsep=80")
        p_pa = inputs.positive(p_key, options[p_key], "pressure", "It must be above zero absolute")
        t_k = inputs.positive(t_key, options[t_key], "temperature", "It must be above absolute zero")
        if inputs.faults:
            raise Refusal(f"options: {inputs.faults[0].explain(0)}")
        if not units.standard[0] <= p_pa < (stages[-1][0] if stages else math.inf):
            raise Refusal(f"options: {p_key}= is out of order. Pressure must fall from psep to psep2 to the stock tank")
        if t_k > _HOTTEST_SEPARATOR_K:
            raise Refusal(f"options: {t_key}={options[t_key]} is too hot for a separator. Check it, and its unit")
        stages.append((p_pa, t_k))
    return stages
