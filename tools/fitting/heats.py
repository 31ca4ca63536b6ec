"""Write xl_gasvisc/fluids/heats.csv, and print the constants for cuts: `python -m tools fit heats`."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import chemicals
import numpy as np
from chemicals.heat_capacity import TRC_gas_data, TRCCp

from xl_gasvisc.fluids import heats
from xl_gasvisc.fluids.components import table_rows
from xl_gasvisc.numerics.elementwise import Array

TABLE = Path(heats.__file__).with_suffix(".csv")
HEADER = """# Made by tools/fitting/heats.py from chemicals 1.5.2 (C. Bell and contributors, MIT licence).
# `net` is the ideal gas's heat of combustion at 25 C (kJ/mol) to CO2, SO2 and water vapour, from the formation enthalpy
# in the collection `source`. `slope` is its change with temperature (J/(mol K)), from TRC's heat capacities.
# `water` counts the moles of it that are formed.
key,net,slope,water,source
"""
CO2, H2O, SO2, O2 = "124-38-9", "7732-18-5", "7446-09-5", "7782-44-7"
FORMATION = {CO2: -393510, H2O: -241826, SO2: -296810, O2: 0}  # J/mol: CODATA's key values
INORGANIC_FUELS = {"H2": (0, 2, 0, 0), "CO": (1, 0, 1, 0), "H2S": (0, 2, 0, 1)}  # atoms of C, H, O and S
TO_15_C = 0.005  # g/cm3: the handbook's densities are at 20 or 25 C


def cp(cas: str) -> float:
    return TRCCp(288.15, *TRC_gas_data.loc[cas, [f"a{n}" for n in range(8)]])


def combustion(row: Mapping[str, str]) -> tuple[float, float, float, str]:
    """The net heat (J/mol), its slope, the moles of water, and the source."""
    if row["family"] == "inorganic" and row["key"] not in INORGANIC_FUELS:
        return 0, 0, 0, ""
    cas, c = row["cas"], int(row["carbon"])
    c, h, o, s = INORGANIC_FUELS.get(row["key"]) or (c, round((float(row["mw"]) - 12.0107 * c) / 1.00794), 0, 0)
    formed = {CO2: c, H2O: h / 2, SO2: s, O2: o / 2 - c - h / 4 - s}
    source = next(name for name in ("API_TDB_G", "JANAF", "CRC") if name in chemicals.Hfg_methods(cas))
    net = chemicals.Hfg(cas, source) - sum(n * FORMATION[product] for product, n in formed.items())
    return net, cp(cas) - sum(n * cp(product) for product, n in formed.items()), h / 2, source


def text() -> str:
    rows = ((key, *combustion(row)) for key, row in table_rows().items())
    return HEADER + "".join(
        f"{key},{net / 1e3:.2f},{slope:.1f},{n:g},{source}\n" for key, net, slope, n, source in rows
    )


def liquids() -> Iterator[tuple[dict[str, str], float, float]]:
    """The hydrocarbons that cuts are made of: each one's row, molar mass and density."""
    for row in table_rows().values():
        if int(row["carbon"]) >= 5 and row["family"] != "olefin" and row["key"] != "neoC5":
            yield row, float(row["mw"]), chemicals.miscdata.CRC_organic_data.rho[row["cas"]] / 1e3 + TO_15_C


def cut_constants() -> Array:
    """For each field of `Heat`, per gram: a + b density + c ln M."""
    terms = [(1, density, np.log(mw)) for _, mw, density in liquids()]
    per_gram = [np.array(combustion(row)[:3]) / mw for row, mw, _ in liquids()]
    return np.linalg.lstsq(terms, per_gram, rcond=None)[0].T


def main() -> None:
    TABLE.write_text(text(), "utf-8", newline="\n")
    print(tuple(tuple(float(f"{value:.5g}") for value in row) for row in cut_constants()))
