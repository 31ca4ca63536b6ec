"""The `units` argument, and conversion between its units and SI."""

import re
import unicodedata
from functools import lru_cache
from typing import Any, NamedTuple

from ..constants import (
    ATM,
    BAR,
    BARREL,
    BTU_PER_LBMOL,
    CP,
    FT3,
    FT3_PER_LBMOL,
    KGF_PER_CM2,
    LB_PER_FT3,
    MICROPOISE,
    PSI,
    RANKINE,
    kelvin,
)
from ..numerics.elementwise import Real
from .errors import Refusal, show
from .grids import setting
from .numbers import parse_number, tidy


class Unit(NamedTuple):
    """SI = (value + offset) * size."""

    name: str
    size: float = 1.0
    offset: float = 0.0

    def to_si(self, value: Real) -> Real:
        return (value + self.offset) * self.size if self.offset else value * self.size

    def from_si(self, value: Real) -> Real:
        if self.offset:
            return value / self.size - self.offset
        return value if self.size == 1 else value / self.size


def unit_key(text: str) -> str:
    """One spelling for the many ways of typing units: `°C`, `deg C` and `degC` are all `c`."""
    text = unicodedata.normalize("NFKC", tidy(text).replace("º", "°").replace("˚", "°")).lower()
    text = text.replace("μ", "u").replace("^", "").replace("lbm/", "lb/")
    text = re.sub(r"pa ?[·⋅•*. -] ?s\b", "pa.s", text)  # mPa·s to mpa.s
    text = re.sub(r"\b(?:kgf?|kp) ?/ ?(?:cm2|sq\.? ?cm)", "kg/cm2", text)  # kgf/sq cm to kg/cm2
    # kg/cm2 (abs) to kg/cm2a, and kg/cm2 gauge to kg/cm2g
    text = re.sub(r"(?<=kg/cm2)[ .-]?(\()?(?:(a)(?:bs)?|(g)(?:auge)?)(?(1)\)|(?![\w/]))", r"\2\3", text)
    text = re.sub(r"(psi|bar|pa) ?\(([ag])\)", r"\1\2", text)  # bar(g) to barg
    return re.sub(r"(?:°|\bdeg(?:rees?)?\.?) ?([cfkr])\b", r" \1", text).strip()


def _by_key(*units: Unit, **aliases: str) -> dict[str, Unit]:
    """A table of units by their `unit_key`. Each of `aliases` is another spelling of one of those keys."""
    table = {unit_key(unit.name): unit for unit in units}
    return table | {alias: table[key] for alias, key in aliases.items()}


_ABSOLUTE = _by_key(
    *(Unit("psia", PSI), Unit("bara", BAR), Unit("Pa"), Unit("kPa", 1e3), Unit("MPa", 1e6), Unit("atm", ATM)),
    *(Unit("mbar", BAR / 1000), Unit("kg/cm2a", KGF_PER_CM2)),
    bar="bara",
    mbara="mbar",
    kpaa="kpa",
    mpaa="mpa",
)
_GAUGE = _by_key(
    Unit("psig", PSI),
    Unit("barg", BAR),
    Unit("kPag", 1e3),
    Unit("MPag", 1e6),
    Unit("mbarg", BAR / 1000),
    Unit("kg/cm2g", KGF_PER_CM2),
)
TABLES = {
    "pressure": _ABSOLUTE | _GAUGE,
    "temperature": _by_key(
        *(Unit("°F", RANKINE, 459.67), Unit("°C", 1.0, 273.15), Unit("K"), Unit("°R", RANKINE)),
        fahrenheit="f",
        celsius="c",
        kelvin="k",
        rankine="r",
    ),
    "viscosity": _by_key(
        *(Unit("cP", CP), Unit("mPa.s", CP), Unit("µPa.s", 1e-6), Unit("µP", MICROPOISE), Unit("Pa.s")),
        centipoise="cp",
        mpas="mpa.s",
        upas="upa.s",
        micropoise="up",
    ),
    "density": _by_key(Unit("lb/ft3", LB_PER_FT3), Unit("kg/m3"), Unit("g/cm3", 1e3), **{"g/cc": "g/cm3"}),
}
_PRESETS = {
    "field": {"pressure": "psia", "temperature": "f", "viscosity": "cp"},
    "si": {"pressure": "pa", "temperature": "k", "viscosity": "pa.s"},
}
AMBIGUOUS = {
    "psi": "psi may be gauge or absolute: write psia or psig",
    "kg/cm2": "kg/cm2 may be gauge or absolute: write kg/cm2a or kg/cm2g",
    "metric": "metric may mean bara or MPa: name the units, such as bara degC or MPa K, or write SI",
}
_CONDITION_EXAMPLES = {"patm": 14.65, "psc": 14.73, "tsc": 60}
_NUMBER = r"[-+−]?[0-9.]+(?:,[0-9]+)?(?:e[-+]?[0-9]+)?"
_CONDITION = re.compile(rf"\b({'|'.join(_CONDITION_EXAMPLES)}) ?= ?({_NUMBER}|\S*)")
_TSC_RANGE_K = (273.15 - 10, kelvin(104))  # the standard temperatures that are accepted
_PATM_RANGE_PA = (0.4 * ATM, 1.2 * ATM)  # the atmospheric and standard pressures that are accepted


class Units:
    """The unit of every quantity in one call, and its `standard` conditions (Pa, K)."""

    def __init__(self, named: dict[str, str], conditions: dict[str, float]) -> None:
        keys = _PRESETS["field"] | named
        p, t, viscosity = (TABLES[kind][keys[kind]] for kind in ("pressure", "temperature", "viscosity"))
        self.is_metric = metric = p.size != PSI
        absolute = next(unit for unit in _ABSOLUTE.values() if unit.size == p.size)
        per = {"psia": "psi", "bara": "bar", "kg/cm2a": "(kg/cm2)"}.get(absolute.name, absolute.name)
        squared = f"({absolute.name})2" if "/" in absolute.name else f"{absolute.name}2"
        self.patm_pa = absolute.to_si(conditions["patm"]) if "patm" in conditions else ATM
        psc_pa, tsc_k = (ATM, 288.15) if metric else (14.696 * PSI, kelvin(60))
        self.standard = (
            absolute.to_si(conditions["psc"]) if "psc" in conditions else psc_pa,
            t.to_si(conditions["tsc"]) if "tsc" in conditions else tsc_k,
        )
        self.of = {
            "pressure": self._with_gauge_offset(p),
            "temperature": t,
            "viscosity": viscosity,
            "density": TABLES["density"][keys.get("density", "kg/m3" if metric else "lb/ft3")],
            "absolute pressure": absolute,
            "absolute temperature": TABLES["temperature"]["k" if t.size == 1 else "r"],
            "z": Unit("-"),
            "volume factor": Unit("m3/sm3" if metric else "ft3/scf"),
            "gas-oil ratio": Unit("Sm3/m3") if metric else Unit("scf/bbl", FT3 / BARREL),
            "compressibility": Unit(f"1/{per}", 1 / p.size),
            "pseudopressure": Unit(f"{squared}/{viscosity.name}", p.size**2 / viscosity.size),
            "enthalpy": Unit("kJ/kmol") if metric else Unit("Btu/lbmol", BTU_PER_LBMOL),
            "heat capacity": Unit("kJ/(kmol K)") if metric else Unit("Btu/(lbmol °R)", BTU_PER_LBMOL / RANKINE),
            "joule-thomson": Unit(f"{t.name}/{per}", t.size / p.size),
            "heating value": Unit("MJ/m3", 1e6) if metric else Unit("Btu/scf", BTU_PER_LBMOL / FT3_PER_LBMOL),
            "speed": Unit("m/s") if metric else Unit("ft/s", 0.3048),
        }

    def _with_gauge_offset(self, unit: Unit) -> Unit:
        return unit._replace(offset=self.patm_pa / unit.size) if unit in _GAUGE.values() else unit

    def _other_gas_oil_ratio(self) -> Unit:
        """The other system's unit, which is of gas at that system's usual standard conditions."""
        other = _parse("field" if self.is_metric else "SI")
        unit, (psc_pa, tsc_k) = other.of["gas-oil ratio"], other.standard
        return unit._replace(size=unit.size * psc_pa / tsc_k * self.standard[1] / self.standard[0])

    def named(self, quantity: str, text: str) -> Unit | None:
        """The unit typed after a number in a cell."""
        if quantity == "gas-oil ratio":
            return _by_key(self.of[quantity], self._other_gas_oil_ratio()).get(unit_key(text))
        unit = (_ABSOLUTE if quantity == "absolute pressure" else TABLES.get(quantity, {})).get(unit_key(text))
        return unit and self._with_gauge_offset(unit)


def read_units(raw: Any) -> Units:
    return _parse(raw if type(raw) is str and not raw.startswith("#") else setting(raw, "units", '"bara degC"'))


@lru_cache(maxsize=64)
def _parse(text: str) -> Units:
    key = unit_key(text)
    found = _CONDITION.findall(key)
    conditions = {name: _read_condition(name, typed) for name, typed in found}
    words = re.findall(r"[^\s,;]+", _CONDITION.sub(" ", key))
    presets = {word for word in words if word in _PRESETS}
    if len(presets) > 1 or len(conditions) < len(found):
        raise Refusal(f"units {show(text)} contradicts itself. Give one of field and SI, and patm, psc and tsc once")
    named: dict[str, str] = {}
    for word in (word for word in words if word not in presets):
        kind = next((kind for kind, table in TABLES.items() if word in table), None)
        if kind is None:
            raise Refusal(f"units: {AMBIGUOUS.get(word) or _unknown(word)}")
        if TABLES[kind][named.setdefault(kind, word)] != TABLES[kind][word]:
            raise Refusal(f"units {show(text)} names two {kind} units. Keep one")
    for preset in presets:
        named = _PRESETS[preset] | named
    units = Units(named, conditions)
    pressure = units.of["pressure"]
    if pressure.size != PSI and "temperature" not in named:
        raise Refusal(f"units: {pressure.name} needs a temperature unit beside it, such as {pressure.name} degC")
    if presets or pressure.size == PSI:
        _check_unit_after_tsc(key, words, _PRESETS[next(iter(presets), "field")]["temperature"])
    _check_conditions(units, conditions)
    return units


def _read_condition(name: str, typed: str) -> float:
    try:
        return parse_number(typed.rstrip(";,"), comma_is_decimal=True)
    except ValueError:
        raise Refusal(
            f"units: {name}={show(typed)} is not a number. Write it as in psig F {name}={_CONDITION_EXAMPLES[name]}"
        ) from None


def _check_unit_after_tsc(key: str, words: list[str], default: str) -> None:
    """Refuse `tsc=15 °C` if no other temperature unit is named: meant for tsc alone, it would apply to t too."""
    after, table = re.search(rf"\btsc ?= ?{_NUMBER} ?([a-z]+)", key), TABLES["temperature"]
    unit = table.get(after[1]) if after else None
    if unit and unit != table[default] and sum(word in table for word in words) == 1:
        raise Refusal(
            f"units: t and tsc share one unit. If both are in {unit.name}, write {unit.name} before tsc. "
            f"If not, give tsc in {table[default].name}"
        )


def _check_conditions(units: Units, given: dict[str, float]) -> None:
    p, t = units.of["absolute pressure"], units.of["temperature"]
    psc_pa, tsc_k = units.standard
    for name, kind, p_pa in (("patm", "atmospheric", units.patm_pa), ("psc", "standard", psc_pa)):
        if not _PATM_RANGE_PA[0] <= p_pa <= _PATM_RANGE_PA[1]:
            raise Refusal(
                f"units: {name}={given[name]:g} is no {kind} pressure in {p.name}. "
                f"Give it in that unit, about {p.from_si(ATM):.5g}"
            )
    coldest = kelvin(32) if t.name == "°F" else _TSC_RANGE_K[0]  # 0, 15, 20 and 25 are surely meant as °C
    if not coldest <= tsc_k <= _TSC_RANGE_K[1]:
        raise Refusal(
            f"units: tsc={given['tsc']:g} is no standard temperature in {t.name}. "
            f"Give it in that unit, from {t.from_si(coldest):.5g} to {t.from_si(_TSC_RANGE_K[1]):.5g}"
        )


def _unknown(word: str) -> str:
    known = "; ".join(" ".join(dict.fromkeys(unit.name for unit in table.values())) for table in TABLES.values())
    return f"{show(word)} is unknown. Use field, SI, or: {known}"
