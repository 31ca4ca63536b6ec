"""The self-test's checks, one to a line. The names that begin `test_` are ranges on the other sheets."""

from typing import NamedTuple

from .sources import Source
from .working import EXAMPLE, EXAMPLE_Z, LONG

_IN_CALC = "test_in_calc"
_NO_SPILLING = "NOT(test_spills)"


class Check(NamedTuple):
    """`formula` gives one cell: take a table's with INDEX. `expected` is a number, text, or the text of an error."""

    name: str
    formula: str
    expected: float | str
    source: Source = Source.RULE
    tolerance: float = 1e-5  # relative; the shortest values have six figures
    skip_when: str = ""


_SOUR = f"2000,{EXAMPLE}"
_NIST = '50000,400,test_nist_gas,"kPa K"'
_METHANE = '100,300,"C1=100","bara K"'
_HANDBOOK = '100,300,test_methane,"bara K"'
_ISO = '"C1=93.3212; C2=2.5656; C3=1.5368; N2=1.035; CO2=1.5414"'
_SPLIT = '40,280,"C1=60; C3=40","bara K"'
_LIQUID_CO2 = '"BNS_Z",800,60,1.519,1'
_TUNED = 'INDEX(VISC_TUNE("LBC",100,300,test_methane,0.0145,"bara K"),1,2)'
_OIL = '200,"C1=50; nC10=50"'
_TUNED_OIL = f'INDEX(PVT_TUNE({_OIL},{{"p","Density";5000,39}},,,"psat=2500"),1,2)'

CALLS = (
    Check("A single value", f"BNS_Z({_SOUR})", EXAMPLE_Z, Source.BNS),
    Check("A skipped argument", "BNS_Z(3000,200,0.7,0.05,,,,,FALSE)", 0.887184811, Source.TOOLBOX),
    Check("TRUE as an argument", f"BNS_Z({_SOUR},,TRUE)", 0.795582939, Source.TOOLBOX),
    Check("An array: a number", "INDEX(test_array,1)", EXAMPLE_Z, Source.BNS),
    Check("An array: an impossible input", "INDEX(test_array,2)", "#NUM!"),
    Check("An array: a blank input", '"["&INDEX(test_array,3)&"]"', "[]"),
    Check("An array: text as input", "INDEX(test_array,4)", "#VALUE!"),
    Check("An array: the number after those", "INDEX(test_array,5)", EXAMPLE_Z, Source.BNS),
    Check("A column against a row", "INDEX(BNS_Z({2000;3000},{100,150,200},0.7),1,3)", 0.86742881, Source.TOOLBOX),
    Check("A result spills", "INDEX(test_spill,3)", EXAMPLE_Z, Source.BNS, skip_when=_NO_SPILLING),
    Check("#N/A in a range", "INDEX(test_errors,1)", "#N/A", skip_when=_IN_CALC),
    Check("#DIV/0! in a range", "INDEX(test_errors,2)", "#DIV/0!", skip_when=_IN_CALC),
    Check("The number after those errors", "INDEX(test_errors,3)", EXAMPLE_Z, Source.BNS, skip_when=_IN_CALC),
    Check("An error is never a default", "BNS_Z(2000,120,0.8,NA())", "#N/A", skip_when=_IN_CALC),
    Check("A formula in a table", "INDEX(test_table,2)", EXAMPLE_Z, Source.BNS),
    Check(f"The last of {LONG:,} rows", f"INDEX(BNS_Z(3000,200,0.7,test_long),{LONG},1)", 0.887184811, Source.TOOLBOX),
    Check("A composition in whole columns", 'GERG_Z(50000,400,Working!$H:$J,"kPa K")', 1.174690666, Source.NIST),
    Check(
        "Text with °, µ and ₄ goes in", 'GAS_VISC(100,26.85,"CH₄=100","bara °C µPa·s")', 13.72169, Source.METHANE, 5e-3
    ),
    Check("Text with ₂ comes back", 'INDEX(GAS_COMPOSITION("C1=90; CO₂=10"),3,1)', "CO₂"),
)

# One for each of udfs.FUNCTIONS, by its name.
VALUES = (
    Check("GAS_VISC", f"GAS_VISC({_METHANE})", 0.01372169, Source.METHANE, 5e-3),
    Check("GAS_TABLE", f"INDEX(GAS_TABLE({_METHANE}),2,4)", 0.01372169, Source.METHANE, 5e-3),
    Check("GAS_PSEUDOP", f"GAS_PSEUDOP({_METHANE})", 885570.6, Source.METHANE, 5e-3),
    Check("GERG_Z", f"GERG_Z({_NIST})", 1.174690666, Source.NIST),
    Check("GERG_DENSITY", f"GERG_DENSITY({_NIST})", 12.79828626 * 20.5427445, Source.NIST),
    Check("GERG_BG", f"GERG_BG({_NIST})", 1.174690666 * 400 / 50000 * 101.325 / 288.15, Source.NIST),
    Check("GERG_CG", f"GERG_CG({_METHANE})", 0.01118131408, Source.AGA8),
    Check("GERG_ENTHALPY", f"GERG_ENTHALPY({_METHANE})", -1185.924331, Source.AGA8),
    Check("GERG_CP", f"GERG_CP({_NIST})", 58.45522051, Source.NIST),
    Check("GERG_CV", f"GERG_CV({_NIST})", 39.02948218, Source.NIST),
    Check("GERG_JT", f"GERG_JT({_NIST})", 7.155629581e-05, Source.NIST),
    Check("GERG_SOUND", f"GERG_SOUND({_NIST})", 714.4248841, Source.NIST),
    Check("BNS_Z", f"BNS_Z({_SOUR})", EXAMPLE_Z, Source.BNS),
    Check("BNS_VISC", f"BNS_VISC({_SOUR})", 0.0179054532, Source.BNS),
    Check("BNS_DENSITY", f"BNS_DENSITY({_SOUR})", 9.383130, Source.BNS),
    Check("BNS_BG", f"BNS_BG({_SOUR})", 0.006508766524, Source.TOOLBOX),
    Check("BNS_CG", f"BNS_CG({_SOUR})", 0.000551958713, Source.TOOLBOX, 2e-4),  # theirs is a finite difference
    Check("BNS_PSEUDOP", f"BNS_PSEUDOP({_SOUR})", 302087152.8, Source.TOOLBOX),
    Check("BNS_ENTHALPY", f"BNS_ENTHALPY({_SOUR})", -533.5, Source.BNS, 5e-3),  # their zero is a fit
    Check("BNS_CP", f"BNS_CP({_SOUR})", 12.880695, Source.BNS),
    Check("BNS_CV", f"BNS_CV({_SOUR})", 7.079476, Source.BNS),
    Check("BNS_JT", f"BNS_JT({_SOUR})", 0.0360255, Source.BNS),
    Check("BNS_STEPS", f"INDEX(BNS_STEPS({_SOUR}),29,2)", EXAMPLE_Z, Source.BNS),
    Check("DAK_Z", "DAK_Z(2000,200,0.7)", 0.8803650981, Source.TOOLBOX),
    Check("HY_Z", "HY_Z(2000,200,0.7)", 0.8802132663, Source.TOOLBOX),
    Check("LGE_VISC", "LGE_VISC(2000,200,0.7)", 0.01712022564, Source.TOOLBOX),
    Check("PEDERSEN_VISC", f"PEDERSEN_VISC({_METHANE})", 0.0139860, Source.SEPARATE),
    Check("PEDERSEN_STEPS", f"INDEX(PEDERSEN_STEPS({_METHANE}),7,2)", 0.462981, Source.SEPARATE),
    Check("LBC_VISC", f"LBC_VISC({_HANDBOOK})", 0.0135719, Source.SEPARATE),
    Check("LABO_VISC", f"LABO_VISC({_HANDBOOK})", 0.0135222, Source.SEPARATE),
    Check("CS2_VISC", f"CS2_VISC({_HANDBOOK})", 0.0139776, Source.SEPARATE),
    Check("PRVIS_VISC", f"PRVIS_VISC({_HANDBOOK})", 0.0140755, Source.SEPARATE),
    Check("FRICTION_VISC", f"FRICTION_VISC({_HANDBOOK})", 0.0129742, Source.SEPARATE),
    Check("DILUTE_VISC", 'DILUTE_VISC(300,test_methane,"bara K")', 0.0111614, Source.SEPARATE),
    Check("FREEVOLUME_VISC", f"FREEVOLUME_VISC({_METHANE})", 0.0133864, Source.SEPARATE),
    Check("EOS_DENSITY", f'EOS_DENSITY({_METHANE},"eos=pr")', 77.1294195, Source.COOLPROP),
    Check("PVT_PSAT", 'PVT_PSAT(300,"C3=1","bara K")', 9.974298, Source.COOLPROP, 1e-3),
    Check("PVT_CCE", f"INDEX(PVT_CCE({_SPLIT}),2,4)", 0.664887, Source.COOLPROP, 2e-3),
    Check("PVT_PHASE", f"INDEX(PVT_PHASE({_SPLIT}),2,2)", 0.782245, Source.COOLPROP, 2e-3),
    Check("PVT_CVD", 'INDEX(PVT_CVD(5,300,"C3=1","bara K"),2,6)', 44.0956 / 28.97),
    Check("PVT_ENVELOPE", 'INDEX(PVT_ENVELOPE("C3=1"),2,3)', "dew"),
    Check("PVT_POINTS", 'INDEX(PVT_POINTS("C3=1","bara K"),2,2)', 369.89, Source.COOLPROP),
    Check("PVT_TSAT", 'PVT_TSAT(9.974298,"C3=1","bara K")', 300.0, Source.COOLPROP, 2e-4),
    Check("PVT_TUNE", f"INDEX(PVT_CCE(5000,{_OIL},,{_TUNED_OIL}),2,8)", 39.0, tolerance=1e-3),
    Check(
        "PVT_REPORT", 'INDEX(PVT_REPORT("results","t=300 K","C1=1","100 bara"),1,3)', 0.01372169, Source.METHANE, 5e-3
    ),
    Check("VISC_COMPARE", f"INDEX(VISC_COMPARE({_METHANE}),2,6)", 0.0139860, Source.SEPARATE),
    Check("VISC_TUNE", f"LBC_VISC({_HANDBOOK},{_TUNED})", 0.0145),
    Check("GAS_SG", f"GAS_SG({_ISO})", 17.3884301 / 28.97, Source.ISO, 1e-4),
    Check("GAS_SUMMARY", f'INDEX(GAS_SUMMARY({_ISO},"bara C"),3,2)', 38.410611 * 0.99776224, Source.ISO, 2e-4),
    Check("GAS_MIX", 'INDEX(GAS_MIX("C1=90; C2=10","H2",0.2),2,2)', 0.72),
    Check("GAS_PRESSURE", 'GAS_PRESSURE(50000/1.174690666,400,test_nist_gas,"kPa K")', 50000.0, Source.NIST),
    Check("GAS_DECK", "INDEX(GAS_DECK({1000;2000},200,0.7),2,1)", "-- Reservoir temperature: 200 degF."),
    Check("GAS_COMPOSITION", 'INDEX(GAS_COMPOSITION("Methane=90; CO2=10"),2,3)', 0.9),
    Check("GAS_CHECK", f"LEFT(GAS_CHECK({_LIQUID_CO2}),7)", "Warning"),
    Check("GAS_STATUS", f"GAS_STATUS({_LIQUID_CO2})", "liquid"),
    Check("GAS_VERSION", "LEFT(GAS_VERSION(0),10)", "xl-gasvisc"),
)
