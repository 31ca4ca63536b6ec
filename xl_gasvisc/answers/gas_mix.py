"""GAS_MIX: two fluids mixed by moles, by mass, or at a separator's gas-oil ratio."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..cells.errors import Refusal
from ..cells.inputs import Inputs
from ..cells.options import read_options
from ..cells.units import Units, read_units
from ..constants import BAR, R
from ..engine.compositions import read_gases
from ..engine.estimates import reading_findings
from ..fluids.blending import Blend
from ..fluids.components import CUT, PLUS, PSEUDO, Component
from ..fluids.mixture import Fluid
from ..model import Choice, Finding, Options, Status, Text
from ..numerics.elementwise import Real
from ..phases.peng_robinson import describe
from ..tables.gases import Gases, Line, Reading, or_refusal
from .clean_table import clean_table
from .forms import Numbers, Table
from .pvt import one_reading
from .pvt_limits import MAX_MIXTURES

OPTIONS: Options = {"by": Choice(("mole", "mass", "gor")), "density": Text("", example="0.68 g/cm3")}

# Our own limits on a separator liquid's density. No number is inside them in two of the units.
_POSSIBLE_KG_M3 = (300.0, 1200.0)
_TYPICAL_SEPARATOR = (70 * BAR, 310.0)  # Pa and K
_DENSITY_DOUBT = 0.1  # further than this from our estimate there, it gets a warning


def mixtures(composition: Any, other: Any, ratio: Any, units: Any, options: Any) -> Table:
    chosen, inputs = read_options(options, OPTIONS), Inputs(read_units(units))
    by, density = chosen.get("by", "mole"), _read_density(chosen, inputs.units)
    first, second = one_reading("GAS_MIX", composition, inputs.units), _read_other(other, inputs.units)
    if density:
        fraction = _liquid_fraction(inputs, ratio, first.fluid, second.fluid, density)
    else:
        fraction = _share(inputs, ratio, by)
    if by == "mass":
        fraction = fraction * first.fluid.mw / (fraction * first.fluid.mw + (1 - fraction) * second.fluid.mw)
    _check_shape(inputs.shape)

    blend = Blend(*([(line.x, _plainly_named(line.part)) for line in reading.lines] for reading in (first, second)))
    fractions = Numbers.plain(inputs, fraction)
    faults = fractions.refusals()
    readings = [faults.get(n) or _reading(blend, x) for n, x in enumerate(fractions.values)]
    gases = Gases.of(readings, inputs.shape if len(readings) > 1 else ())  # a range of one cell is no column
    gases.require_one()

    def findings() -> list[Finding]:
        of_other = [Finding(f"in other, {text}", status) for text, status in reading_findings(second)]
        of_density = _density_findings(second.fluid, density, inputs.units) if density else ()
        return [*of_density, *reading_findings(first), *of_other, *_blend_findings(blend)]

    table = Table(clean_table(gases), findings)
    if not _reads_back(table, gases):
        raise Refusal(
            "the table of these mixtures would be misread as a composition. "
            "Give one ratio at a time, and give pseudo-components plain names, such as F1 and F2"
        )
    return table


def _reads_back(table: Table, gases: Gases) -> bool:
    """The reader judges a table by its words and numbers, and odd ones can mislead it."""
    found = or_refusal(read_gases, table.rows())
    if isinstance(found, Refusal) or found.count != gases.count:
        return False
    return all(
        isinstance(read, Reading) and math.isclose(read.fluid.mw, gas.fluid.mw, rel_tol=1e-9)
        for gas, read in zip(gases.readings, found.readings, strict=True)
        if isinstance(gas, Reading)
    )


def _plainly_named(part: Component) -> Component:
    """`F1[120,0.76]` as F1, since the table has columns for those numbers."""
    return part._replace(key=f"{part.key.partition('[')[0].strip()} ") if part.family == PSEUDO else part


def _read_other(other: Any, units: Units) -> Reading:
    try:
        return one_reading("GAS_MIX", other, units)
    except Refusal as refusal:
        raise Refusal(str(refusal).replace("composition", "other", 1), refusal.code) from None


def _check_shape(shape: tuple[int, ...]) -> None:
    count = math.prod(shape)
    if len(shape) > 2 or sum(size > 1 for size in shape) > 1 or not count:
        raise Refusal("ratio must be one cell, a row or a column")
    if count > MAX_MIXTURES:
        raise Refusal(f"ratio has {count:,} cells, and GAS_MIX's limit is {MAX_MIXTURES:,}. Select fewer")


def _share(inputs: Inputs, ratio: Any, by: str) -> Real:
    share = inputs.number("ratio", ratio)
    inputs.require(
        (share >= 0) & (share <= 1),
        lambda i: (
            f"{inputs.quote('ratio', i)} is no {by} fraction, which runs from 0 to 1. "
            "Write 20 percent as 0.2 or 20%. For a gas-oil ratio, add the option by=gor"
        ),
    )
    return np.where((share >= 0) & (share <= 1), share, np.nan)


def _liquid_fraction(inputs: Inputs, ratio: Any, gas: Fluid, liquid: Fluid, kg_m3: float) -> Real:
    """The liquid's mole fraction. The ratio is of ideal gas at standard conditions to liquid of this density."""
    if liquid.mw <= gas.mw:
        raise Refusal("with by=gor, other is the liquid, but it is no heavier than composition. Give the gas first")
    gor = inputs.number("ratio", ratio, "gas-oil ratio")
    is_possible = (gor >= 0) & (gor < math.inf)
    inputs.require(is_possible, lambda i: f"{inputs.quote('ratio', i)} is impossible. A gas-oil ratio is zero or more")
    psc_pa, tsc_k = inputs.units.standard
    gas_moles, liquid_moles = np.where(is_possible, gor, np.nan) * psc_pa / (R * tsc_k), 1000 * kg_m3 / liquid.mw
    return liquid_moles / (liquid_moles + gas_moles)


def _read_density(options: dict[str, Any], units: Units) -> float | None:
    """kg/m3, with by=gor."""
    if options.get("by") != "gor":
        if "density" in options:
            raise Refusal("options: density= goes with by=gor. Add that, or leave it out")
        return None
    if "density" not in options:
        raise Refusal("options: by=gor needs the liquid's density at the separator, as in by=gor; density=0.68 g/cm3")
    inputs = Inputs(units)
    kg_m3 = inputs.number("density", options["density"], "density")
    if inputs.faults:
        raise Refusal(f"options: {inputs.faults[0].explain(0)}")
    if not _POSSIBLE_KG_M3[0] <= kg_m3 <= _POSSIBLE_KG_M3[1]:
        unit = units.of["density"]
        low, high = map(unit.from_si, _POSSIBLE_KG_M3)
        raise Refusal(
            f"options: density={unit.from_si(kg_m3):.6g} {unit.name} is no separator liquid's, which is {low:.4g} to "
            f"{high:.4g}. If it is in another unit, name that, as in density=0.68 g/cm3"
        )
    return kg_m3


def _reading(blend: Blend, fraction: float) -> Reading:
    shares = blend.at(float(fraction))
    return Reading(Fluid(shares), [Line(part.key, part, x) for x, part in shares], 1.0, "mole fraction", [])


def _density_findings(liquid: Fluid, kg_m3: float, units: Units) -> Iterator[Finding]:
    description, unit = describe(liquid), units.of["density"]
    conditions = description.at(*(np.array([value]) for value in _TYPICAL_SEPARATOR))
    estimate = liquid.mw / (1000 * float(description.volume(description.mix.x[:, None], conditions)[0]))
    if abs(kg_m3 / estimate - 1) > _DENSITY_DOUBT:
        yield Finding(
            f"density={unit.from_si(kg_m3):.4g} {unit.name} is far from the {unit.from_si(estimate):.3g} that we "
            "estimate for this liquid. Give its density at the separator, not that of the stock-tank oil",
            Status.CHECK_INPUT,
        )


def _blend_findings(blend: Blend) -> Iterator[Finding]:
    yield from (Finding(text, Status.CHECK_INPUT if blend.loses_cuts else Status.OK) for text in blend.changes)
    for key, row in blend.rows.items():
        parts = {part for _, _, part in row}
        is_plain_cut = all(part.family in (CUT, PLUS) and not (part.tc_k or part.pc_pa) for part in parts)
        if len(parts) > 1 and not is_plain_cut:
            text = f"the two fluids give {key.strip()} different constants, which were averaged"
            yield Finding(text, Status.CHECK_INPUT)
