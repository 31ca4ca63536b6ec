"""What workbooks and programs rely on. Entries may be added here, and never changed or removed."""

import inspect
import subprocess
import sys

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import check
from xl_gasvisc import udfs
from xl_gasvisc.answers import deck, describe, gas_mix, gas_pressure, gas_table, pvt
from xl_gasvisc.model import Choice

GAS, MIX = "p t gas [co2] [h2s] [n2] [h2] [units]", "p t composition [units] [options]"
BNS = ("Z", "VISC", "DENSITY", "BG", "CG", "PSEUDOP", "ENTHALPY", "CP", "CV", "JT", "STEPS")
GERG = ("Z", "DENSITY", "BG", "CG", "ENTHALPY", "CP", "CV", "JT", "SOUND")
PHASE = {"phase": "auto gas liquid"}
CRITICAL = {"critical": "sutton piper"}
PEDERSEN = {"reference": "hanley coolprop", "fluid": "methane", "mw_factor": 1, "mw_exponent": 1} | PHASE
READING = {"show": "components table roles", "basis": "auto mole mass", "column": 0}
PVT = {"psat": "", "at": "", "liquid": "auto pedersen friction lbc labo cs2 prvis freevolume", "kc": 7.9483}
PVT |= dict.fromkeys(("mw_factor", "mw_exponent", "vc_factor", "dense_factor"), 1)
PVT |= {"kind": "dew bubble", "heavy_tc": 1, "heavy_pc": 1, "heavy_tilt": 0, "heavy_shift": 0, "light_shift": 0}
METHOD = {"method": "auto gerg bns dak"} | dict.fromkeys(("co2", "h2s", "n2", "h2"), "")
DECK = {"keyword": "auto pvdg", "pvto": "whole trim"} | dict.fromkeys(("psep", "tsep", "psep2", "tsep2"), "")
SURFACE = {  # the arguments, and each option's default, followed by its other words
    **{f"BNS_{name}": (f"{GAS} [ag]", {}) for name in BNS},
    **dict.fromkeys(("DAK_Z", "HY_Z"), (f"{GAS} [options]", CRITICAL)),
    "LGE_VISC": (f"{GAS} [options] [z]", {"z": "dak hy bns"} | CRITICAL),
    **dict.fromkeys(("PEDERSEN_VISC", "PEDERSEN_STEPS"), (MIX, PEDERSEN)),
    **dict.fromkeys(("GAS_PSEUDOP", "CS2_VISC", "PRVIS_VISC", "FREEVOLUME_VISC"), (MIX, PHASE)),
    **{f"GERG_{name}": (MIX, PHASE) for name in GERG},
    "GAS_VISC": (f"{MIX} [z]", PHASE),
    "EOS_DENSITY": (MIX, {"eos": "peneloux srk pr prsv sbwr lee-kesler"} | PHASE),
    "LABO_VISC": (f"{MIX} [density]", PHASE),
    "LBC_VISC": (f"{MIX} [density]", {"eos": "srk sbwr", "vc_factor": 1, "dense_factor": 1} | PHASE),
    "FRICTION_VISC": (MIX, {"eos": "pr srk", "form": "general light", "kc": 7.9483} | PHASE),
    "DILUTE_VISC": (MIX[2:], {"method": "chung stiel-thodos", "mixing": "wilke herning-zipperer"}),
    "GAS_TABLE": (MIX, METHOD | PVT),
    "PVT_PSAT": (MIX[2:], PVT),
    "PVT_PHASE": (MIX, PVT | {"show": "gas liquid"}),
    "PVT_CCE": (MIX, PVT),
    "PVT_CVD": (MIX, PVT | {"show": "table gas"}),
    "PVT_ENVELOPE": (MIX[4:], PVT),
    "PVT_POINTS": (MIX[4:], PVT),
    "PVT_TSAT": (f"p {MIX[4:]}", PVT),
    "PVT_TUNE": ("t composition cce [cvd] [units] [options]", PVT),
    "PVT_REPORT": ("part settings composition [pressures] [depletion] [stages] [viscosities]", {}),
    "GAS_SUMMARY": ("composition [units]", {}),
    "GAS_MIX": ("composition other ratio [units] [options]", {"by": "mole mass gor", "density": ""}),
    "GAS_PRESSURE": (f"p_over_z {MIX[2:]}", METHOD),
    "GAS_DECK": (MIX, METHOD | PVT | DECK),
    "GAS_SG": ("composition", {}),
    "GAS_VERSION": ("[watched]", {}),
    "GAS_COMPOSITION": ("composition [options]", {"lumps": 1, "eos": "srk pr", "units": "field"} | READING),
    "VISC_COMPARE": ("p t composition [units] [measured] [models]", {}),
    "VISC_TUNE": ("model p t composition measured [units] [options]", {}),
    **dict.fromkeys(("GAS_CHECK", "GAS_STATUS"), ("name " + " ".join(f"[arg{n}]" for n in range(1, 11)), {})),
}


def test_the_functions():
    assert set(udfs.FUNCTIONS) == set(SURFACE) == {name.upper() for name in xg.__all__}


@pytest.mark.parametrize("name", SURFACE)
def test_arguments_options_and_help(name):
    function, (arguments, options) = udfs.FUNCTIONS[name], SURFACE[name]
    for call in (getattr(udfs, name), getattr(xg, name.lower())):
        parameters = inspect.signature(call).parameters.values()
        assert " ".join(f"[{p.name}]" if p.default is None else p.name for p in parameters) == arguments
    modules = {"COMPOSITION": describe, "TABLE": gas_table, "MIX": gas_mix, "PRESSURE": gas_pressure, "DECK": deck}
    without_model = pvt.OPTIONS | {f"GAS_{key}": module.OPTIONS for key, module in modules.items()}
    known = function.model.options if function.model else without_model.get(name, {})
    assert {key: " ".join(o.words) if isinstance(o, Choice) else o.default for key, o in known.items()} == options
    assert all(0 < len(text) <= 255 for text in (function.summary, *(a.help for a in function.arguments)))


@pytest.mark.parametrize("name", [name for name, (_, options) in SURFACE.items() if options and "_VISC" in name])
def test_the_stated_defaults_are_the_ones_used(name):
    gas = "C1=90; C2=7; C7+[140,0.79]=3"
    state = (250, gas) if name == "DILUTE_VISC" else (7000, 250, gas)
    defaults = "; ".join(f"{key}={str(value).split()[0]}" for key, value in SURFACE[name][1].items())
    assert getattr(xg, name.lower())(*state, options=defaults) == getattr(xg, name.lower())(*state)


def test_the_places_in_spilled_tables():
    models = ["GAS", "BNS", "LGE", "PEDERSEN", "LBC", "LABO", "CS2", "PRVIS", "FRICTION", "DILUTE"]
    assert xg.visc_compare(3000, 200, "C1=1")[0] == ["p (psia)", "t (°F)", *(f"{m}_VISC" for m in models)]
    assert xg.gas_composition("C1=1")[0] == [
        "As typed",
        "Component",
        "Mole fraction",
        "MW",
        "Tc (°F)",
        "Pc (psia)",
        "Omega",
    ]
    assert [len(row) for row in xg.gas_summary("C1=1")] == [3] * 9
    header, *points = xg.pvt_points("C1=1")
    assert header == ["Point", "t (°F)", "p (psia)"]
    assert [row[0] for row in points] == ["Critical point", "Cricondentherm", "Cricondenbar"]
    labels = [row[0] for row in xg.visc_tune("friction", 4000, 200, "C1=40; C7+[220,0.85]=60", 1.2)]
    assert labels == ["Options", "AAD before %", "AAD after %", "Bias after %", "Measurements used", "Note"]


def test_the_rows_of_pvt_tune():
    liquid = ["liquid of saturation volume"]
    cce = ["relative volume", *liquid, "liquid of total volume", "gas mole fraction", "one-phase Z"]
    cce += ["one-phase density", "gas Z", "gas density", "liquid density"]
    cvd = ["produced", *liquid, "gas Z", "two-phase Z", "gas gravity", "gas density", "liquid density"]
    titles = [*(f"CCE {name}" for name in cce), *(f"CVD {name}" for name in cvd)]
    rows = xg.pvt_tune(200, "C1=50; nC10=50", [["p", "Density"], [5000, 39]], options="psat=2500")
    assert [label.partition(" (")[0] for label, _ in rows] == [
        "Options",
        *(f"{title}, error {when}" for title in titles for when in ("before", "after")),
        *("Worst row of the CCE", "Worst row of the CVD", "Measurements used", "Not used", "On a bound"),
        *("Not determined", "Note"),
    ]


def test_python_returns_floats_and_arrays_and_raises_the_same_messages():
    assert type(xg.bns_z(3000, 200, 0.7)) is type(xg.gas_visc(3000, 200, {"C1": 1})) is float
    assert xg.bns_z(np.full((2, 3, 1), 3000.0), [100, 200], 0.7).shape == (2, 3, 2)
    assert xg.bns_z(np.array([3000]), 200, 0.7).shape == (1,)
    assert xg.pedersen_visc(np.array([]), 200, "C1=1").shape == (0,)
    with pytest.raises(ValueError, match="percent") as raised:
        xg.bns_z([3000, 4000], 200, 0.7, co2=[0.05, 5])
    assert check("BNS_Z", 4000, 200, 0.7, 5) == f"Error: {raised.value}"


def test_start_up_loads_nothing_heavy():
    code = "import sys; from xl_gasvisc import udfs; udfs.BNS_Z(3000., 200., .7); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"scipy.optimize", "CoolProp", "pyaga8", "pyopenvba", "xl_gasvisc.tables.argument"} & set(loaded)
