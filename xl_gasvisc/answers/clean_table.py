"""Gases as a plain table, which any function reads back as the same gases."""

from typing import Any

from ..cells.errors import BLANK, Refusal
from ..cells.grids import transposed
from ..constants import BAR, CM3
from ..fluids import cuts
from ..fluids.components import CUT, Component, Tabulated, defined
from ..tables.gases import Gases, Reading
from .forms import Rows

_COLUMNS = {  # the heading of each property, and the size of its unit
    "mw": ("MW", 1.0),
    "density": ("Density (g/cm3)", 1.0),
    "tc_k": ("Tc (K)", 1.0),
    "pc_pa": ("Pc (bar)", BAR),
    "omega": ("Omega", 1.0),
    "vc_m3_mol": ("Vc (cm3/mol)", CM3),
}
_ALWAYS = ("mw", "density")


def clean_table(gases: Gases) -> Rows:
    """Names, mole fractions, and the properties that are not built in. A column of gases comes out one a row."""
    found = [_by_key(gas) if isinstance(gas, Reading) else {} for gas in gases.readings]
    keys = list(dict.fromkeys(key for parts in found for key in parts))
    columns: Rows = [["Component", *(key.strip() for key in keys)]]
    for gas, parts in zip(gases.readings, found, strict=True):
        absent = gas if isinstance(gas, Refusal) else 0.0
        columns.append(["Mole fraction", *(parts[key][0] if key in parts else absent for key in keys)])
    for kind, (heading, size) in _COLUMNS.items():
        each = [[_stated(parts[key][1], kind, size) if key in parts else None for key in keys] for parts in found]
        by_row = [{cell for cell in cells if cell is not None} for cells in zip(*each, strict=True)]
        if any(len(cells) > 1 for cells in by_row):
            usable = next(parts for parts in found if parts)  # it stands in for a gas that has no numbers
            columns += [[heading, *_own_column(parts or usable, keys, kind, size)] for parts in found]
        elif kind in _ALWAYS or any(cells != {BLANK} for cells in by_row):
            columns.append([heading, *(cells.pop() for cells in by_row)])
    return columns if gases.shape[1:] == (1,) else transposed(columns)


def _by_key(gas: Reading) -> dict[str, tuple[float, Component]]:
    """Each component's mole fraction, in the order typed. Isomers counted in one cut are joined, at their mean MW."""
    parts: dict[str, tuple[float, Component]] = {}
    for _, part, x in gas.lines:
        before, other = parts.get(part.key, (0.0, part))
        mw = part.mw if other.mw == part.mw else (before * other.mw + x * part.mw) / (before + x)
        parts[part.key] = (before + x, other._replace(mw=mw))
    return parts


def _own_column(parts: dict[str, tuple[float, Component]], keys: list[str], kind: str, size: float) -> list[Any]:
    """One gas's column of a property. The reader pairs gases with the columns that hold a number, so it has one."""
    cells = {key: _stated(part, kind, size) for key, (_, part) in parts.items()}
    known = [(key, value) for key, (_, part) in parts.items() if (value := getattr(part, kind))]
    if set(cells.values()) == {BLANK} and known and kind != "vc_m3_mol":
        key, value = known[-1]
        cells[key] = value / size
    return [cells.get(key, BLANK) for key in keys]


def _stated(part: Component, kind: str, size: float) -> Any:
    """The cell for one property of a component: blank if reading the table back would give the same value anyway."""
    value = getattr(part, kind)
    usual: float | None
    if kind == "vc_m3_mol":  # a given Vc matters even if it equals the built-in one, which LBC replaces
        usual = value if isinstance(value, Tabulated) else None
    elif part.is_defined:
        usual = getattr(defined(part.key), kind)
    elif kind == "density":
        usual = cuts.density_from_mw(part.mw) if part.family == CUT or part.mw < cuts.LIGHTEST_MW else None
    else:
        usual = cuts.default_mw(part.carbon) if (kind, part.family) == ("mw", CUT) else None
    return BLANK if value in (None, usual) else value / size
