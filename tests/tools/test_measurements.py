"""Evidence: the committed measurements, and CoolProp's pure fluids."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from tools.validation import command as validation
from tools.validation import datasets

SETS = {data.name: data for data in datasets.measured_viscosities(datasets.COMMITTED)}


@pytest.mark.parametrize(("name", "bns", "pedersen"), [("locke2015_c1_co2", 2.0, 7.4), ("stanwix2015_c1_c3", 4.7, 1.9)])
def test_measured_mixtures(name, bns, pedersen):
    """The figures of BNS and Pedersen are those of separate implementations."""
    found = {model: np.abs(values).mean() for model, values in SETS[name].deviations().items()}
    assert [found["BNS_VISC"], found["PEDERSEN_VISC"]] == pytest.approx([bns, pedersen], abs=0.06)
    assert found["GAS_VISC"] < 1.5


@pytest.mark.parametrize("key", datasets.PURE_FLUIDS)
def test_gas_visc_on_pure_fluids(key):
    assert np.abs(datasets.pure_fluid(key).deviations()["GAS_VISC"]).mean() < 1.0


def test_the_command_takes_in_another_folder(tmp_path, capsys):
    """The made-up points are 10 % above check values, so the AAD is 1/11. The blind one is half its check value."""
    methane_z = PropsSI("Z", "T", 300, "P", 1e7, "Methane")
    (tmp_path / "own.csv").write_text(f"T_K,p_MPa,visc_uPas,composition\n300,10,{13.9860 * 1.1},C1=1\n")
    (tmp_path / "own_z.csv").write_text(f"p_psia,t_degF,sg,co2,h2s,n2,ag,z\n3000,200,0.7,0.05,0,0,0,{0.887185 * 1.1}\n")
    (tmp_path / "own_z_full.csv").write_text(f"T_K,p_MPa,Z,composition\n300,10,{methane_z * 1.1},C1=1\n")
    (tmp_path / f"{datasets.BLIND[0]}.csv").write_text(f"T_K,p_MPa,visc_uPas,composition\n300,10,{13.9860 / 2},C1=1\n")
    validation.main([str(tmp_path)])
    lines = capsys.readouterr().out.splitlines()
    blind, others, *_ = (line for line in lines if "PEDERSEN" in line)
    assert blind == "| `PEDERSEN_VISC` | 100 | 100 |"
    assert others.endswith("| 9.09 |")
    assert any(line.startswith("| AAD % | pooled (146) |") for line in lines)
    assert any(line.startswith("| `BNS_Z` | 9.09 |") for line in lines)
    assert any(line.startswith("| `GERG_Z` | - | 9.") for line in lines)
