"""The reference data, and each model's deviations from them."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from CoolProp import CoolProp

from tools.reference.comparing import Column, column, deviations
from tools.reference.pure_fluids import coolprop_state
from xl_gasvisc import udfs
from xl_gasvisc.numerics.elementwise import Array

COMMITTED = Path(__file__).parent / "data"
UNITS = "MPa K uPa.s"
PURE_FLUIDS = ("C1", "C2", "C3", "CO2", "N2", "H2S", "H2")
# No choice in GAS_VISC was made by looking at these sets. Keep it so: leave them out while you change the model.
BLIND = ("owuna2024_c1_h2", "betken2024_c1_h2", "kestin1983_c1_h2")
MODELS = [name for name in udfs.FUNCTIONS if name.endswith("_VISC") and name != "DILUTE_VISC"]
VARIANTS = [("LBC_VISC", "eos=sbwr"), ("FRICTION_VISC", "eos=srk"), ("FRICTION_VISC", "form=light")]
Z_METHODS = [("BNS_Z", None), *((name, f"critical={c}") for name in ("DAK_Z", "HY_Z") for c in ("sutton", "piper"))]

ByModel = dict[str, Array]  # deviations in percent, by the function and its options


class Viscosities(NamedTuple):
    name: str
    p_mpa: np.ndarray
    t_k: np.ndarray
    compositions: list[str]
    upa_s: np.ndarray

    @property
    def is_oil(self) -> bool:
        return bool(self.upa_s.min() > 200)

    def arguments(self) -> tuple[Column, Column, Column]:
        return column(*self.p_mpa.tolist()), column(*self.t_k.tolist()), column(*self.compositions)

    def deviations(self) -> ByModel:
        """Percent, by model; NaN where it refuses."""
        found, (p, t, gas) = {}, self.arguments()
        for name, options in [*((name, None) for name in MODELS), *VARIANTS]:
            rows = getattr(udfs, name)(p, t, gas, units=UNITS, **({"options": options} if options else {}))
            cells = np.broadcast_to(numbers(row[0] for row in rows), self.upa_s.shape)
            found[f"{name} {options or ''}".strip()] = deviations(cells, self.upa_s)
        return found


def numbers(cells: Iterable[object]) -> Array:
    return np.array([cell if type(cell) is float else np.nan for cell in cells])


def read_csv(path: Path) -> dict[str, list[str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    return {key: [row[key] for row in rows] for key in rows[0]}


def measured_viscosities(folder: Path) -> Iterator[Viscosities]:
    for path in sorted(folder.rglob("*.csv")):
        table = read_csv(path)
        if "visc_uPas" in table:
            p_mpa, t_k, upa_s = (np.array(table[key], float) for key in ("p_MPa", "T_K", "visc_uPas"))
            yield Viscosities(path.stem, p_mpa, t_k, table["composition"], upa_s)


def z_deviations(folder: Path) -> Iterator[tuple[str, ByModel]]:
    """For each file of measured Z-factors, by gravity or by composition: its name, and each method's deviations."""
    for path in sorted(folder.rglob("*.csv")):
        table = read_csv(path)
        if "z" in table:
            state = [column(*table[key]) for key in ("p_psia", "t_degF", "sg", "co2", "h2s", "n2")]
            yield path.stem, _z_by_method(Z_METHODS, [*state, None, None], column(*table["ag"]), table["z"])
        elif "Z" in table:
            state = [column(*map(float, table[key])) for key in ("p_MPa", "T_K")] + [column(*table["composition"])]
            gerg = _z_by_method([("GERG_Z", None)], [*state, UNITS], None, table["Z"])
            yield path.stem, gerg | _z_by_method(Z_METHODS, [*state, None, None, None, None, UNITS], None, table["Z"])


def _z_by_method(
    methods: Iterable[tuple[str, str | None]], arguments: Sequence[Any], ag: Column | None, measured: list[str]
) -> ByModel:
    found = {}
    for name, options in methods:
        rows = getattr(udfs, name)(*arguments, options or ag)
        found[f"{name} {options or ''}".strip()] = deviations(numbers(row[0] for row in rows), measured)
    return found


def pure_fluid(key: str) -> Viscosities:
    """CoolProp's viscosity over 250-500 K and 0.1-100 MPa, at states other than those that GAS_VISC was fitted to."""
    state, rows = coolprop_state(key), []
    for t_k in np.linspace(250, 500, 14):
        for p_mpa in np.r_[np.geomspace(0.1, 10, 9), np.linspace(12, 100, 12)]:
            state.update(CoolProp.PT_INPUTS, 1e6 * p_mpa, t_k)
            rows.append((p_mpa, t_k, 1e6 * state.viscosity()))
    p_mpa, t_k, upa_s = np.array(rows).T
    return Viscosities(key, p_mpa, t_k, [f"{key}=1"] * len(rows), upa_s)
