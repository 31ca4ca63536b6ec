"""A component's MW, density or critical constant as a table gives it, with the unit in its heading."""

import math
import re
from typing import Any, NamedTuple

from ...cells.errors import Refusal, pass_on_error, show
from ...cells.grids import is_blank
from ...cells.numbers import Ambiguous, as_number, split_number, tidy
from ...cells.units import TABLES, Unit, unit_key
from ...constants import CM3, FT3_PER_LBMOL, LB_PER_FT3, PSI, WATER_DENSITY
from .amounts import means_nothing
from .headings import Heading, read_heading

PLAIN, SG = Unit(""), Unit("SG", WATER_DENSITY)
_UNITS = {
    "tc_k": TABLES["temperature"]
    | {"к": TABLES["temperature"]["k"]}
    | {f"o{key}": TABLES["temperature"][key] for key in "cfkr"},
    "pc_pa": {key: unit for key, unit in TABLES["pressure"].items() if key[-1] != "g"}
    | {"psi": Unit("psia", PSI), "мпа": TABLES["pressure"]["mpa"], "бар": TABLES["pressure"]["bar"]},
    "vc_m3_mol": {
        **dict.fromkeys(("cm3/mol", "cc/mol", "ml/mol", "l/kmol"), Unit("cm3/mol", CM3)),
        **dict.fromkeys(("m3/kmol", "m3/kgmole", "l/mol", "dm3/mol"), Unit("m3/kmol", 1e-3)),
        **dict.fromkeys(("ft3/lbmol", "ft3/lb-mol", "ft3/lbmole"), Unit("ft3/lbmol", FT3_PER_LBMOL)),
        "m3/mol": Unit("m3/mol"),
    },
    "density": {
        **dict.fromkeys(("g/cm3", "g/cc", "g/ml", "gm/cc", "kg/l"), Unit("g/cm3")),
        "kg/m3": Unit("kg/m3", 1e-3),
        "lb/ft3": Unit("lb/ft3", LB_PER_FT3 / 1000),
        "api": Unit("API"),
    },
    "mw": {"kg/mol": Unit("kg/mol", 1e3)},
}
_EXAMPLES = {"tc_k": "Tc (K) or Tc (°F)", "pc_pa": "Pc (bar) or Pc (psia)", "vc_m3_mol": "Vc (cm3/mol)"}


class Given(NamedTuple):
    """A property as it stands in a cell. It is read only if the component needs it."""

    cell: Any
    unit: Unit | None
    mark: str | None = None  # the decimal mark of its range


def property_unit(heading: Heading) -> Unit | None:
    """The unit in a property's heading. None for a density without one, whose size tells g/cm3 from kg/m3."""
    plain = " ".join(re.sub(r"[_()\[\],:;*=°]|\.(?!\d)", " ", unit_key(heading.text[:300])).split())
    known = _UNITS.get(str(heading.kind), {})
    tokens = [*re.sub(r" ?/ ?", "/", plain).split(), *plain.replace("/", " ").split()]
    if unit := next((known[token] for token in tokens if token in known), None):
        return unit
    if heading.kind in _EXAMPLES:
        raise Refusal(f"the heading {show(heading.text)} has no known unit. Write it as {_EXAMPLES[heading.kind]}")
    if heading.kind == "density":
        return SG if "sg" in heading.meanings else None
    return PLAIN


def has_critical_unit(heading: Heading) -> bool:
    """Whether it is a Tc, Pc or Vc with its unit, which no sample's label is."""
    try:
        return heading.kind in _EXAMPLES and bool(property_unit(heading))
    except Refusal:
        return False


def read_property(kind: str, given: Given, where: str) -> float | None:
    """A property in the unit that `Component` has it in; None if the cell gives none."""
    cell, unit, mark = given
    pass_on_error(cell, f"composition: {where}")
    if is_blank(cell) or (isinstance(cell, str) and means_nothing(tidy(cell))):
        return None
    value = as_number(cell)
    try:
        if isinstance(cell, str):
            number, rest = split_number(cell, kind not in _EXAMPLES, mark)
            if not rest or read_heading(rest).kind == kind:  # `148 g/mol`
                value, unit = number, property_unit(read_heading(rest)) if rest else unit
    except Ambiguous:
        raise Refusal(f"composition: {where} is {show(cell)}, which is ambiguous. Enter it as a number") from None
    except ValueError:
        pass
    if value is None or not math.isfinite(value):
        raise Refusal(f"composition: {where} is {show(cell)}, which cannot be read. Enter a number")
    if unit is None:
        return value / 1000 if value > 100 else value
    return WATER_DENSITY * 141.5 / max(131.5 + value, 1e-9) if unit.name == "API" else unit.to_si(value)
