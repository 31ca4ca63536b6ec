"""Fill in the constants of xl_gasvisc/fluids/components.csv: `python -m tools fit component-table`.

To add a component, add its row up to `aliases` and run this.
"""

import csv
from collections.abc import Mapping
from pathlib import Path

import chemicals
from CoolProp.CoolProp import PropsSI

TABLE = Path(__file__).parents[2] / "xl_gasvisc" / "fluids" / "components.csv"
# The package's first choice for methylcyclopentane repeats cyclohexane's Tc and Pc; its six other collections agree.
COLLECTION = {"Methylcyclopentane": "YAWS"}


def constants(row: Mapping[str, str]) -> dict[str, str]:
    cas, method = row["cas"], COLLECTION.get(row["key"])
    mw = 1000 * PropsSI("M", row["coolprop"]) if row["coolprop"] else chemicals.MW(cas)
    return {
        "mw": f"{mw:.7g}",
        "tc": f"{chemicals.Tc(cas, method):.7g}",
        "pc": f"{chemicals.Pc(cas, method) / 1e5:.6g}",
        "omega": f"{chemicals.omega(cas, method):.4g}",
        "vc": f"{chemicals.Vc(cas, method) * 1e6:.5g}",
        "source": method or chemicals.Tc_methods(cas)[0],
    }


def main() -> None:
    lines = TABLE.read_text("utf-8").splitlines(keepends=True)
    rows = [row | constants(row) for row in csv.DictReader(line for line in lines if line[0] != "#")]
    with TABLE.open("w", encoding="utf-8", newline="") as file:
        file.writelines(line for line in lines if line[0] == "#")
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
