"""Components: the built-in table, and the record that also describes cuts and pseudo-components."""

import csv
import os
from functools import cache
from typing import NamedTuple

from ..constants import BAR, CM3

CUT, PLUS, PSEUDO = "cut", "plus", "pseudo"  # the families whose properties are estimated, not looked up


class Tabulated(float):
    """A float that is marked as coming from the built-in table, to tell it from an equal one that the user gave."""


class Component(NamedTuple):
    """One constituent of a fluid. A property that is None is estimated when the fluid is characterised."""

    key: str
    family: str
    mw: float
    carbon: int = 0  # carbon atoms; for a plus fraction, those of its first cut
    cut: int = 0  # the boiling cut that it belongs to: benzene is in C7
    tc_k: float | None = None
    pc_pa: float | None = None
    omega: float | None = None
    vc_m3_mol: float | None = None
    density: float | None = None  # of the liquid at 15 C and 1 atm, g/cm3

    @property
    def is_defined(self) -> bool:
        return self.family not in (CUT, PLUS, PSEUDO)

    @property
    def is_heavy(self) -> bool:
        """Whether it is a characterised C7+ fraction: the part of a fluid that tuning adjusts."""
        return not self.is_defined and self.cut >= 7


def read_data(name: str, folder: str = os.path.dirname(__file__)) -> list[dict[str, str]]:
    """The rows of one of the package's CSV files, less its comment lines."""
    with open(os.path.join(folder, name), encoding="utf-8", newline="") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


@cache
def table_rows() -> dict[str, dict[str, str]]:
    return {row["key"]: row for row in read_data("components.csv")}


@cache
def defined(key: str) -> Component:
    """A component of the built-in table, by its key, such as "C1" or "CO2"."""
    row = table_rows()[key]
    mw, tc, pc, omega, vc = (float(row[column]) for column in ("mw", "tc", "pc", "omega", "vc"))
    carbon, cut = int(row["carbon"]), int(row["cut"])
    return Component(key, row["family"], mw, carbon, cut, tc, pc * BAR, omega, Tabulated(vc * CM3))


def alkane_key(carbon: int) -> str:
    return f"C{carbon}" if carbon < 4 else f"nC{carbon}"
