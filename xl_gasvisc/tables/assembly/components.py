"""One entry to a component: the checks on its name and properties, and a note of every estimate."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...cells.errors import Refusal, show
from ...constants import BAR, CM3, WATER_DENSITY
from ...fluids import cuts, plus_fraction
from ...fluids.components import CUT, PLUS, PSEUDO, Component, alkane_key, defined
from ..names.identify import is_lump, is_substance, nearest, stand_in_for
from ..names.single_name import Name
from ..thresholds import (
    HEAVIEST_CUT_RATIO,
    LIGHTEST_CUT_RATIO,
    MAX_ASSUMED_HEXANES_PLUS,
    MAX_ASSUMED_OTHER_PLUS,
    MAX_STAND_IN_SHARE,
    TYPICAL_PLUS_RATIO,
)
from ..words.amounts import Amount
from ..words.headings import read_heading
from ..words.labels import Entry, Label
from ..words.properties import read_property

_PLAUSIBLE = {  # what a message calls it, its limits, and those in words
    "mw": ("MW", 2.0, 2000.0, "2 to 2000 g/mol"),
    "density": ("SG or density", 0.55, 1.3, "0.55 to 1.3 g/cm3"),
    "tc_k": ("Tc", 4.0, 2000.0, "4 to 2000 K"),
    "pc_pa": ("Pc", BAR, 300 * BAR, "1 to 300 bar"),
    "omega": ("omega", -0.5, 2.5, "-0.5 to 2.5"),
    "vc_m3_mol": ("Vc", 30 * CM3, 10_000 * CM3, "30 to 10,000 cm3/mol"),
}
_HEXANES_PLUS = ((0.6, "nC6"), (0.3, "nC7"), (0.1, "nC8"))  # the usual split of a pipeline analysis


class Estimate(NamedTuple):
    text: str
    doubt: float = 0.0  # roughly how far off the component may be, relatively


class Blend(NamedTuple):
    """What an entry stands for: one component, or a blend of several by mole fraction."""

    members: tuple[tuple[float, Component], ...]
    estimates: tuple[Estimate, ...] = ()
    max_fraction: float = 1.0  # the mole fraction up to which its MW may be assumed
    is_stand_in: bool = False  # for a substance that no model covers

    @property
    def mw(self) -> float:
        return math.fsum(x * member.mw for x, member in self.members)


def entry_name(entry: Entry) -> str:
    return f"{show(entry.label.text)} in {entry.place}"


def needs_mw(entry: Entry) -> Refusal:
    key = entry.label.name.key if entry.label.name else entry.label.text[:20]
    return Refusal(f"composition: {entry_name(entry)} needs its MW. Add an MW column, or write {key}[MW,SG] in text")


def not_covered(entry: Entry) -> Refusal:
    limit = f"{100 * MAX_STAND_IN_SHARE:g} mol %"
    advice = (
        f"Only {limit} of such substances in all is allowed. Leave it out"
        if stand_in_for(entry.label.text)
        else "Leave out a trace"
    )
    return Refusal(f"composition: no model covers {entry_name(entry)}. {advice}, or give its MW, Tc and Pc")


def component_of(entry: Entry) -> Blend:
    if entry.properties or entry.label.properties or entry.implied_mw:
        return _component_of(entry)
    return _by_name_alone(entry.label.text, entry.label.name, entry.place)


@lru_cache(maxsize=1024)
def _by_name_alone(text: str, name: Name | None, place: str) -> Blend:
    """It is kept, since every sample in a list has the same names."""
    return _component_of(Entry(Label(text, name), place, Amount(1.0), {}))


def _component_of(entry: Entry) -> Blend:
    name, given = entry.label.name, _properties(entry)
    estimates = [Estimate(f"{show(entry.label.text)} {name.note}")] if name and name.note else []
    if name and name.family not in (CUT, PLUS):
        return _blend(name.members) if name.members else _defined(entry, name, given, estimates)
    is_uncovered = not name and not ("tc_k" in given and "pc_pa" in given) and is_substance(entry.label.text)
    if is_uncovered and (key := stand_in_for(entry.label.text)):
        told = f"no model covers {show(entry.label.text)}, so its trace was counted as {key}, of like mass"
        return Blend(((1.0, defined(key)),), (Estimate(told, 1.0),), is_stand_in=True)
    implied = entry.implied_mw
    if "mw" not in given and implied and (not name or implied >= LIGHTEST_CUT_RATIO * cuts.default_mw(name.carbon)):
        given["mw"] = implied
        estimates.append(Estimate(f"the MW of {show(entry.label.text)} is {implied:.4g} by the mole and mass columns"))
    elif implied and abs(implied / given.get("mw", implied) - 1) > 0.15:
        told = f"the MW of {show(entry.label.text)} is {given['mw']:g}, but {implied:.4g} by the mole and mass columns"
        estimates.append(Estimate(told, abs(implied / given["mw"] - 1)))
    if name and name.family == PLUS and "mw" not in given:
        return _without_mw(entry, name, given)
    part = _fraction(entry, name, given) if name else _pseudo(entry, given, estimates)
    if part.family == CUT and "mw" not in given:
        return Blend(((1.0, part._replace(density=part.density or cuts.density_from_mw(part.mw))),), tuple(estimates))
    return Blend(((1.0, _characterised(entry, part, estimates)),), tuple(estimates))


def last_cut_as_plus_fraction(entries: list[Entry]) -> list[Entry]:
    """Simulators write the plus fraction as their last cut, and only its MW shows what it is."""
    fractions = [(n.carbon, i, n) for i, e in enumerate(entries) if (n := e.label.name) and n.family in (CUT, PLUS)]
    if len(fractions) < 2 or any(name.family == PLUS for _, _, name in fractions):
        return entries
    carbon, i, name = max(fractions)
    if _properties(entries[i]).get("mw", 0) <= HEAVIEST_CUT_RATIO * cuts.default_mw(carbon):
        return entries
    plus = name._replace(key=f"C{carbon}+", family=PLUS, note=f"was read as C{carbon}+, because of its MW")
    return [*entries[:i], entries[i]._replace(label=entries[i].label._replace(name=plus)), *entries[i + 1 :]]


def has_mw(entry: Entry) -> bool:
    return "mw" in _properties(entry)


def _properties(entry: Entry) -> dict[str, float]:
    values: dict[str, float] = {}
    name = entry.label.name
    for kind, given in sorted((entry.properties | entry.label.properties).items(), key=lambda item: item[0] != "mw"):
        if kind == "density" and name and name.family not in (CUT, PLUS):
            continue  # no model uses it, and reports put gas gravities and apparent densities there
        title, low, high, limits = _PLAUSIBLE[kind]
        value = read_property(kind, given, f"the {title} of {entry_name(entry)}")
        if value is None or (value == 0 and name and kind != "omega"):  # exports fill what is not given with zeros
            continue
        if not low <= value <= high and not (kind == "density" and values.get("mw", math.inf) < cuts.LIGHTEST_MW):
            raise Refusal(
                f"composition: the {title} of {entry_name(entry)} is {show(given.cell)}, outside {limits}. "
                "Check it and its unit"
            )
        values[kind] = value
    return values


def _blend(members: tuple[tuple[float, str], ...]) -> Blend:
    return Blend(tuple((x, defined(key)) for x, key in members))


def _defined(entry: Entry, name: Name, given: dict[str, float], estimates: list[Estimate]) -> Blend:
    built_in = defined(name.key)
    if name.any_isomer:
        estimates.append(Estimate(f"{show(entry.label.text)} was read as {name.key}"))
    gaps = {kind: abs(value / getattr(built_in, kind) - 1) for kind, value in given.items() if kind != "omega"}
    if far := [kind for kind, gap in gaps.items() if gap > 0.05]:
        told = f"the {_PLAUSIBLE[far[0]][0]} given for {name.key} is over 5 % from the built-in value"
        estimates.append(Estimate(told, max(gaps.values())))
    return Blend(((1.0, built_in._replace(**given) if given else built_in),), tuple(estimates))  # type: ignore[arg-type]


def _without_mw(entry: Entry, name: Name, given: dict[str, float]) -> Blend:
    """A small plus fraction. Whether it is small enough is known only once all the entries are."""
    if name.carbon == 6:
        members = name.members or _HEXANES_PLUS
        split = "/".join(f"{100 * x:.0f}" for x, _ in members)
        told = f"{show(entry.label.text)} has no MW, and was taken as {'/'.join(key for _, key in members)} at {split}"
        return _blend(members)._replace(
            estimates=(Estimate(told, 0.0 if name.members else 0.1),), max_fraction=MAX_ASSUMED_HEXANES_PLUS
        )
    if name.carbon < 5:
        raise needs_mw(entry)
    mw = round(TYPICAL_PLUS_RATIO * max(cuts.default_mw(name.carbon), 14.0 * name.carbon - 4))
    estimates = [Estimate(f"{show(entry.label.text)} has no MW, and a typical {mw} was assumed", 0.25)]
    part = _characterised(entry, _fraction(entry, name, given | {"mw": float(mw)}), estimates)
    return Blend(((1.0, part),), tuple(estimates[:1]), MAX_ASSUMED_OTHER_PLUS)


def _fraction(entry: Entry, name: Name, given: dict[str, float]) -> Component:
    """A single-carbon-number cut or a plus fraction."""
    n, usual = name.carbon, cuts.default_mw(name.carbon)
    part = Component(name.key, name.family, usual, n, n)._replace(**given)  # type: ignore[arg-type]
    if part.mw < LIGHTEST_CUT_RATIO * usual or (name.family == CUT and part.mw > HEAVIEST_CUT_RATIO * usual):
        raise Refusal(
            f"composition: the MW of {entry_name(entry)} is {part.mw:g}, but C{n} has about {usual:g}. Check it"
        )
    return part


def _pseudo(entry: Entry, given: dict[str, float], estimates: list[Estimate]) -> Component:
    """A name that we do not know. If only its MW is given, it must not look like a misspelt component."""
    text, mw = entry.label.text, given.get("mw", 0)
    if not text:
        raise Refusal(f"composition: {entry.place} has an amount but no name. Name the component")
    heavy, critical, lump = mw >= cuts.LIGHTEST_MW, "tc_k" in given and "pc_pa" in given, is_lump(text)
    meant = "density" in given or "mw" in entry.label.properties
    if lump and not mw:
        raise needs_mw(entry)
    if not (mw and (lump or critical or (heavy and meant))):
        if is_substance(text):
            raise not_covered(entry)
        guess = nearest(text)
        if guess or not heavy or read_heading(text).says_amounts:
            advice = f"Did you mean {guess}?" if guess else "Check the spelling."
            raise Refusal(
                f"composition: {entry_name(entry)} is not a known component. {advice} "
                "A pseudo-component needs MW and SG, or MW, Tc and Pc"
            )
        estimates.append(Estimate(f"{show(text)} is not a known component, and was taken for a cut of its MW", 0.5))
    if lump and not (heavy or critical) and mw > defined("C1").mw:
        given = _like_an_alkane(mw) | given
    carbon = max(round((mw + 4) / 14), 1) if mw > 90 else min(round(mw / 14), 6)
    part = Component(f"{text} ", PSEUDO, mw, carbon, carbon)  # the space keeps it from any real key
    if not (critical and "omega" in given):
        estimates.append(Estimate(f"{'omega' if critical else 'Tc, Pc or omega'} of {show(text)} was estimated"))
    return part._replace(**given)  # type: ignore[arg-type]


def _like_an_alkane(mw: float) -> dict[str, float]:
    """For a lump such as C3-C4, which is lighter than the correlations for cuts reach."""
    masses, *constants = np.array([(c.mw, c.tc_k, c.pc_pa) for c in map(defined, map(alkane_key, range(1, 6)))]).T
    return {kind: float(np.interp(mw, masses, x)) for kind, x in zip(("tc_k", "pc_pa"), constants, strict=True)}


def _characterised(entry: Entry, part: Component, estimates: list[Estimate]) -> Component:
    critical = bool(part.tc_k and part.pc_pa)
    if part.mw < cuts.LIGHTEST_MW and not critical:
        raise Refusal(
            f"composition: {entry_name(entry)} is too light to characterise. Give its Tc and Pc, or its members"
        )
    if part.mw >= plus_fraction.HEAVIEST_MW + (part.family == CUT) and not (critical and part.omega is not None):
        raise Refusal(
            f"composition: the MW of {entry_name(entry)} is beyond C80. Check it, or give its Tc, Pc and omega"
        )
    if part.density is not None:
        return part
    density = cuts.density_from_mw(part.mw)
    if part.is_heavy or not critical:
        estimates.append(Estimate(f"the SG of {part.key.strip()} was estimated as {density / WATER_DENSITY:.3f}"))
    return part._replace(density=density)
