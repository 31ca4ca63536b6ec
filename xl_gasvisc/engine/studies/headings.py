"""The heading of a measured column, in our words or a laboratory's: which quantity it is, and in what unit.

Each word or phrase gives a tag, and the set of tags names the quantity. So `Liquid Volume (% of Vtot)` is the tags
liquid, percent and total. One unknown word makes the whole heading unknown.
"""

import re
from typing import NamedTuple

from ...cells.errors import Refusal, show
from ...cells.units import AMBIGUOUS, TABLES, Unit, Units, unit_key
from ...constants import AIR_MW
from . import quantities as q

PRESSURE, UNUSED = "pressure", "unused"

_FOOTNOTE_MARK = re.compile(r"[(\[][1-9a-f][)\]]|[*†‡]")
_RESPELLINGS = {  # of units, into those that `cells.units` knows
    r"\b(?:g|gm|gr|gms|grams?) ?(?:/ ?(?:cc|cm3|ml)|[ .·]cm-3)\b": "g/cm3",
    r"\bkg ?(?:/ ?m3|[ .·]m-3)\b": "kg/m3",
    r"\bkg ?/ ?(?:l|dm3)\b": "g/cm3",
    r"\blbs? ?/ ?(?:ft3|cu\.? ?ft|cf)\b": "lb/ft3",
    r"\b(p|pressure|density)/(?!z)": r"\1 ",
    r"\b(psi|bar|[km]pa)[ ,.-]*\(?(?:(a)bs(?:olute)?|(g)auge)\b": r"\1\2\3",
}
# Columns that laboratories print beside the others, and that no fit uses.
_NOT_FITTED = re.compile(
    r"visc|\b(?:mu|u)[ _]?[gol]?\b|\by[ _-]?(?:func|factor)|^y$|compressibility(?![ _-]*(?:factor|\(?z\b))|^c[og]\b"
    r"|\bp ?/ ?z|\bb[got]\b|\bfvf\b|formation volume|expansion factor|\b(?:gor|cgr|ogr|gpm|ift|stb|bbl|m*scf)\b"
    r"|(?:oil|gas|condensate) ratio|(?:liquid|condensate) recovery|tension|heating value"
    r"|^(?:(?:depletion |pressure )?(?:stage|step)|point|row)?[ .]*(?:no|number|#)?\.?$|^(?:remark|comment|note)s?$"
)
_PHRASES = {  # tried in this order at each place in a heading
    "relative": r"rel(?:ative)? ?(?:total )?vol(?:ume)?|v(?:t|tot)? ?/ ?v ?(?:sat|s|d|dp|dew|b|bp)|v ?rel|vr|rv",
    "two-phase": r"(?:two|2) ?ph(?:ase)?|z ?2(?: ?ph?(?:ase)?)?|z ?tp",
    "z": r"z|zg|zv|zfactor|deviation|compressibility|pv/n?rt",
    "gravity": r"(?:specific |sp )?(?:gravity|grav|gr)|sg|rel(?:ative)? density",
    "molar mass": r"(?:molecular|mol|molar) (?:weight|wt|mass)|mw",
    "density": r"density|dens|rho|ρ",
    "dropout": r"drop ?out|ldo|retrograde|build ?up|deposit(?:ion)?",
    "liquid": r"(?:liquid|liq|oil|condensate)(?: saturation)?|v ?(?:l|liq|o|ro)|sl|so",
    "saturation": r"saturat(?:ion|ed)(?: pressure)?|[pv]? ?sat|(?:dew|bubble) ?(?:point)?(?: pressure)?"
    r"|[pv] ?(?:d|b|dp|bp|dew|s)|dp|bp|(?:hydrocarbon |hc )?pore(?: space)?|hcpv",
    "total": r"total|tot|v ?(?:t|tot|total|cell)|cell",
    "produced": r"produced|production|prod|cumulative|cum|recovery|recovered|depleted|withdrawn|removed|displaced"
    r"|[gn]p",
    "gas": r"gas|vapou?r|vap|well ?stream",
    "mole": r"mol(?:e|es|ar)?|g/mol",
    "percent": r"%|percent(?:age)?|per cent|pct",
    "fraction": r"fraction|frac",
    "pressure": r"pressures?|press|pres|p",
    "one-phase": r"(?:single|one|1) ?phase|monophasic",
    "": r"of|the|at|in|as|to|by|volume|vol|v|factor|phase|fluid|reservoir|res|initial|original|equilibrium|measured|lab"
    r"|experimental|exp|observed|relative|stage|step|exit|cce|cme|cvd|dimensionless|air(?: 1(?: 0+)?)?",
}
_PHRASE = re.compile("|".join(f"({pattern})(?![^\\W_])" for pattern in _PHRASES.values()))
_SHARE = {"percent", "fraction"}
_LIQUID = {"liquid", "dropout", *_SHARE}
# A quantity, the tags that it needs, and the others that it may have. The first that fits is taken.
_RULES: tuple[tuple[str, set[str], set[str]], ...] = (
    (PRESSURE, {"pressure"}, {"total"}),
    (q.RELATIVE_VOLUME, {"relative"}, {"saturation", "fraction", "percent"}),
    (q.TWO_PHASE_Z, {"two-phase"}, {"z", "gas"}),
    (q.ONE_PHASE_Z, {"z", "one-phase"}, {"gas"}),
    (q.GAS_Z, {"z", "gas"}, {"produced"}),
    (q.ONE_PHASE_Z, {"z"}, set()),
    (q.GAS_GRAVITY, {"gravity", "gas"}, {"produced"}),
    (q.GAS_GRAVITY, {"molar mass", "gas"}, {"produced", "mole"}),
    (q.GAS_DENSITY, {"density", "gas"}, {"produced"}),
    (q.LIQUID_DENSITY, {"density", "liquid"}, {"dropout"}),
    (q.DENSITY, {"density"}, {"one-phase"}),
    (q.PRODUCED, {"produced"}, {"gas", "mole", "total", *_SHARE}),
    (q.GAS_FRACTION, {"gas", "mole"}, _SHARE),
    *((q.LIQUID, {word, "saturation"}, _LIQUID) for word in ("liquid", "dropout")),
    *((q.LIQUID_OF_TOTAL, {word, "total"}, _LIQUID) for word in ("liquid", "dropout")),
    *((q.LIQUID, {word}, _LIQUID) for word in ("liquid", "dropout")),
)
# A depletion's cell keeps the saturation volume, and the Z that it reports is the gas's.
_IN_A_DEPLETION = {q.LIQUID_OF_TOTAL: q.LIQUID, q.ONE_PHASE_Z: q.GAS_Z}
_EXAMPLES = {
    "cce": "Pressure, Relative volume, Liquid (% of saturation volume), Z or Density",
    "cvd": "Pressure, Produced (cumulative mol %), Liquid (%), Gas Z or Two-phase Z",
}


class Heading(NamedTuple):
    """`name` is a quantity's, PRESSURE or UNUSED. `unit.to_si` gives Pa, kg/m3, or for a share percent."""

    name: str
    unit: Unit = Unit("")
    note: str = ""


def kind_of_unit(name: str) -> str:
    """The key of `Units.of` for a column of this name; empty if it has no dimension."""
    return PRESSURE if name == PRESSURE else "density" if name in q.DENSITIES else ""


def names_pressure(text: str) -> bool:
    """Whether this is the heading of a pressure column, whatever its unit."""
    tags, unit = _tags_and_unit(text)
    return _name_of(tags, unit) == PRESSURE


def read_heading(text: str, experiment: str, units: Units) -> Heading:
    """Raises a `Refusal` that names a heading which is unknown, ambiguous or in a wrong unit."""

    def refusal(reason: str) -> Refusal:
        return Refusal(f"{experiment}: the heading {show(text)} {reason}")

    if _NOT_FITTED.search(_plain(text)):
        return Heading(UNUSED)
    tags, unit = _tags_and_unit(text)
    name = _name_of(tags, unit)
    if name is None:
        raise refusal(f"is unknown. Leave that column out, or use one such as {_EXAMPLES[experiment]}")
    name = _IN_A_DEPLETION.get(name, name) if experiment == "cvd" else name
    if name == q.DENSITY and experiment == "cvd":
        raise refusal("is ambiguous. Write Gas density or Liquid density")
    if name != PRESSURE and (experiment, name) not in q.BY_NAME:
        raise refusal(f"is no quantity of a {experiment.upper()}. Check the order of cce and cvd, or leave it out")
    kind = kind_of_unit(name)
    if unit in AMBIGUOUS:
        raise refusal(f"is ambiguous: {AMBIGUOUS[unit]}")
    if unit and not units.named(kind, unit):
        raise refusal(f"has the unit {unit}, which is not one of {name}. Correct it")
    if kind:
        return Heading(name, units.named(kind, unit) or units.of[kind])
    note = ""
    if name == q.LIQUID and experiment == "cce" and "saturation" not in tags:
        if "dropout" not in tags:
            raise refusal("is ambiguous. Write Liquid (% of saturation volume) or Liquid (% of total volume)")
        note = f"{show(text)} was taken as a share of the saturation volume"
    return Heading(name, _plain_unit(q.BY_NAME[experiment, name], tags), note)


def _plain_unit(quantity: q.Quantity, tags: set[str]) -> Unit:
    """The unit of a quantity with no dimension. A share is in percent, unless it is headed as a fraction or ratio."""
    if quantity.is_share:
        is_fraction = "percent" not in tags and tags & {"fraction", "ratio"}
        return Unit("", 100.0) if is_fraction else Unit("%")
    return Unit("", 1 / AIR_MW) if "molar mass" in tags else Unit("%", 0.01) if "percent" in tags else Unit("")


def _plain(text: str) -> str:
    text = _FOOTNOTE_MARK.sub(" ", unit_key(text).replace("−", "-").replace("_", " "))
    for pattern, spelling in _RESPELLINGS.items():
        text = re.sub(pattern, spelling, text)
    return " ".join(text.split())


def _tags_and_unit(text: str) -> tuple[set[str], str]:
    """The heading's tags, with "unknown" for a word that has none, and its unit of pressure or density."""
    words = re.findall(r"%|[\w/]+", _plain(text))
    found = {word for word in words if word.strip("/") in {*TABLES[PRESSURE], *TABLES["density"], *AMBIGUOUS}}
    rest = " ".join(word for word in words if word not in found)
    tags = {"ratio"} if re.search(r"/ ?v", rest) else set()  # as in Vl/Vsat
    while rest := rest.lstrip(" /"):
        if not (match := _PHRASE.match(rest)) or len(found) > 1:
            return {"unknown"}, ""
        tags.add(list(_PHRASES)[(match.lastindex or 0) - 1])
        rest = rest[match.end() :]
    return tags - {""}, "".join(found).strip("/")


def _name_of(tags: set[str], unit: str) -> str | None:
    tags = tags - {"ratio"}
    if not tags and unit and unit not in TABLES["density"]:  # a second unit under one merged heading
        return PRESSURE
    return next((name for name, needed, allowed in _RULES if needed <= tags <= needed | allowed), None)
