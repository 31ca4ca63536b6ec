"""A working example of every function. A new function needs one line in _GROUPS."""

import re

from ..book import Book
from ..styles import INDENT, INPUT, NOTE, RULED
from .page import TEXT, Page

NAME = "All functions"
PURPOSE = "A working formula for every function, to copy."

_GAS_5 = "CO2=2.17; N2=0.34; C1=70.64; C2=10.76; C3=4.94; nC4=3.02; nC5=1.35; nC6=0.9; C7+[153,0.81]=5.88"

# The yellow cells, from B5 down. A formula below names one by its key, in braces.
_INPUTS: dict[str, tuple[str, float | str]] = {
    "p": ("Pressure (psia)", 3000),
    "t": ("Temperature (°F)", 200),
    "sg": ("Gravity (air = 1)", 0.7),
    "gas": ("A gas (made up)", "C1=88; C2=6; C3=2; CO2=3; N2=1"),
    "rich": ("A condensate", _GAS_5),
    "dew": ("Its dew point", "psat=4857; at=267"),
}
_CELLS = {key: f"B{row}" for row, key in enumerate(_INPUTS, 5)}
_PLACES = _CELLS | {
    "mix": "{p},{t},{gas}".format_map(_CELLS),
    "by_gravity": "{p},{t},{sg}".format_map(_CELLS),
    "matched": "{rich},,{dew}".format_map(_CELLS),
}

# By group: what each example gives, its formula, and the number format.
_GROUPS: dict[str, list[tuple[str, str, str]]] = {
    "From a composition: the first choice": [
        ("Viscosity (cP)", "GAS_VISC({mix})", "0.00000"),
        ("Z-factor", "GERG_Z({mix})", "0.0000"),
        ("Density (lb/ft3)", "GERG_DENSITY({mix})", "0.000"),
        ("Formation volume factor (ft3/scf)", "GERG_BG({mix})", "0.000000"),
        ("Compressibility (1/psi)", "GERG_CG({mix})", "0.000E+00"),
        ("Pseudopressure (psia²/cP)", "GAS_PSEUDOP({mix})", "0.000E+00"),
        ("All six in a table: here, Z", "INDEX(GAS_TABLE({mix}),2,3)", "0.0000"),
        ("Enthalpy (Btu/lbmol)", "GERG_ENTHALPY({mix})", "0.0"),
        ("Isobaric heat capacity (Btu/(lbmol °R))", "GERG_CP({mix})", "0.00"),
        ("Isochoric heat capacity (Btu/(lbmol °R))", "GERG_CV({mix})", "0.00"),
        ("Joule-Thomson coefficient (°F/psi)", "GERG_JT({mix})", "0.00000"),
        ("Speed of sound (ft/s)", "GERG_SOUND({mix})", "0"),
    ],
    "From a gravity": [
        ("Viscosity (cP)", "BNS_VISC({by_gravity})", "0.00000"),
        ("Z-factor", "BNS_Z({by_gravity})", "0.0000"),
        ("Density (lb/ft3)", "BNS_DENSITY({by_gravity})", "0.000"),
        ("Formation volume factor (ft3/scf)", "BNS_BG({by_gravity})", "0.000000"),
        ("Compressibility (1/psi)", "BNS_CG({by_gravity})", "0.000E+00"),
        ("Pseudopressure (psia²/cP)", "BNS_PSEUDOP({by_gravity})", "0.000E+00"),
        ("Enthalpy (Btu/lbmol)", "BNS_ENTHALPY({by_gravity})", "0.0"),
        ("Isobaric heat capacity (Btu/(lbmol °R))", "BNS_CP({by_gravity})", "0.00"),
        ("Isochoric heat capacity (Btu/(lbmol °R))", "BNS_CV({by_gravity})", "0.00"),
        ("Joule-Thomson coefficient (°F/psi)", "BNS_JT({by_gravity})", "0.00000"),
        ("Each step: here, the hydrocarbons' Tc (°R)", "INDEX(BNS_STEPS({by_gravity}),12,2)", "0.0"),
        ("Z-factor by Dranchuk and Abou-Kassem", "DAK_Z({by_gravity})", "0.0000"),
        ("Z-factor by Hall and Yarborough", "HY_Z({by_gravity})", "0.0000"),
        ("Viscosity by Lee, Gonzalez and Eakin (cP)", "LGE_VISC({by_gravity})", "0.00000"),
    ],
    "Other models, from a composition": [
        ("Viscosity by Pedersen (cP)", "PEDERSEN_VISC({mix})", "0.00000"),
        ("Each step: here, the mixture's Tc (°R)", "INDEX(PEDERSEN_STEPS({mix}),3,2)", "0.0"),
        ("Viscosity by Lohrenz, Bray and Clark (cP)", "LBC_VISC({mix})", "0.00000"),
        ("Viscosity by friction theory (cP)", "FRICTION_VISC({mix})", "0.00000"),
        ("Viscosity by LABO (cP)", "LABO_VISC({mix})", "0.00000"),
        ("Viscosity of liquid octane by CS2 (cP)", 'CS2_VISC({p},{t},"n-octane")', "0.000"),
        ("Viscosity by Guo (cP)", "PRVIS_VISC({mix})", "0.00000"),
        ("Viscosity by free volume (cP)", "FREEVOLUME_VISC({mix})", "0.00000"),
        ("Viscosity at low pressure (cP)", "DILUTE_VISC({t},{gas})", "0.00000"),
        ("Density by Peng-Robinson (lb/ft3)", 'EOS_DENSITY({mix},,"eos=pr")', "0.000"),
        ("Ten models: here, the first (cP)", "INDEX(VISC_COMPARE({mix}),2,3)", "0.00000"),
        ("Options to match a made-up 0.055 cP", 'INDEX(VISC_TUNE("LBC",7000,267,{rich},0.055),1,2)', TEXT),
    ],
    "Gas and liquid": [
        ("Dew or bubble point (psia)", "PVT_PSAT({t},{matched})", "0"),
        ("Highest temperature with liquid (°F)", "PVT_TSAT({p},{matched})", "0.0"),
        ("The equilibrium gas: here, its gravity", "GAS_SG(PVT_PHASE({p},{t},{matched}))", "0.0000"),
        ("An expansion: here, the liquid dropout (%)", "INDEX(PVT_CCE({p},{t},{matched}),2,3)", "0.0"),
        ("A depletion: here, the moles produced (%)", "INDEX(PVT_CVD({p},{t},{matched}),2,2)", "0.0"),
        ("The envelope: here, its first point (°F)", "INDEX(PVT_ENVELOPE({matched}),2,1)", "0.0"),
        ("Its key points: here, the cricondenbar (psia)", "INDEX(PVT_POINTS({matched}),4,3)", "0"),
        (
            "Tuned to a made-up expansion: an error (points)",
            "INDEX(PVT_TUNE({t},{rich},PVT_CCE({p},{t},{rich}),,,{dew}),5,2)",
            "0.00",
        ),
        ("A block of the report: here, Z", 'INDEX(PVT_REPORT("results","t=200",{gas},{p}),1,2)', "0.0000"),
    ],
    "Before and after the table": [
        ("With 20 % of hydrogen: here, the gravity", 'GAS_SG(GAS_MIX({gas},"H2",0.2))', "0.0000"),
        ("The pressure at which p/Z is 3,500 psia", "GAS_PRESSURE(3500,{t},{gas})", "0"),
        ("A simulator's tables: here, the second line", "INDEX(GAS_DECK({{1000;3000}},{t},{gas}),2,1)", TEXT),
    ],
    "Describing and checking": [
        ("Gravity (air = 1)", "GAS_SG({gas})", "0.0000"),
        ("A summary: here, gross heating value (Btu/scf)", "INDEX(GAS_SUMMARY({gas}),3,2)", "0.0"),
        ("The gas as read: here, the first fraction", "INDEX(GAS_COMPOSITION({gas}),2,3)", "0.0000"),
        ("Whether to trust a result, in a word", 'GAS_STATUS("GAS_VISC",{p},{t},{rich})', TEXT),
        ("The reason for a doubt: here, cold CO2", 'GAS_CHECK("GAS_VISC",800,60,"CO2")', TEXT),
        ("The version that calculates", "GAS_VERSION()", TEXT),
    ],
}

_RESULT = RULED | {"align": "right", "indent": 1, "text_wrap": True}


def add(book: Book) -> None:
    subtitle = "Where a function gives a table, INDEX picks one cell of it. For the whole table, leave INDEX out."
    page = Page(book, NAME, (20, 42, 21, 52), "An example of every function", subtitle)
    page.worksheet.set_portrait()
    page.bar("A4:D4", "Inputs")
    for row, (label, value) in enumerate(_INPUTS.values(), 5):
        page.put(f"A{row}", label, RULED | INDENT)
        page.put(f"B{row}:D{row}" if isinstance(value, str) else f"B{row}", value, INPUT | INDENT)
    row = 5 + len(_INPUTS)
    page.put(f"B{row}:D{row}", "The example's condensate is Gas 5 of Coats and Smart, SPE 11197.", NOTE | INDENT)
    shown: list[str] = []
    for title, examples in _GROUPS.items():
        row += 2
        page.bar(f"A{row}:D{row}", title)
        for meaning, formula, number_format in examples:
            row += 1
            if number_format == TEXT:
                page.set_height(row, 28)  # words may take two lines
            shown.append(_subject(formula, shown))
            page.put(f"A{row}", shown[-1], RULED | INDENT | {"bold": True})
            page.put(f"B{row}", meaning, RULED | INDENT)
            page.result(f"C{row}", formula.format_map(_PLACES), number_format, _RESULT)
            page.show_formula(f"D{row}", f"C{row}")


def _subject(formula: str, shown: list[str]) -> str:
    """The function that an example is about: the innermost not yet `shown`. Those around it pick from its table."""
    return [name for name in re.findall(r"(\w+)\(", formula) if name not in shown][-1]
