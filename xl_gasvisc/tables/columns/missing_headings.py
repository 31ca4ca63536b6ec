"""Headings that follow from a column's numbers or its place: MW and SG, and the unit of a Tc, Pc or Vc."""

import numpy as np

from ...fluids.components import defined
from ..thresholds import CLEARLY_BETTER, CRITICAL_TOLERANCE, MAX_COLUMNS_TRIED_AS_MW
from ..words.headings import read_heading
from ..words.properties import has_critical_unit, property_unit
from .profile import ColumnProfile, Headings

_CRITICAL_HEADINGS = {
    "tc_k": ("Tc (K)", "Tc (R)", "Tc (C)", "Tc (F)"),
    "pc_pa": ("Pc (psia)", "Pc (bar)", "Pc (atm)", "Pc (MPa)", "Pc (kPa)", "Pc (Pa)"),
    "vc_m3_mol": ("Vc (cm3/mol)", "Vc (m3/kmol)", "Vc (ft3/lbmol)", "Vc (m3/mol)"),
}


def with_mw_by_numbers(profile: ColumnProfile) -> Headings:
    """A column of the components' own molar masses needs no heading, in any language."""
    headings, filled = dict(profile.headings), profile.filled_columns
    for n, c in enumerate(filled if len(filled) < MAX_COLUMNS_TRIED_AS_MW else ()):
        if profile.gives_masses(c):
            headings[c] = read_heading("MW")
        elif headings[c].kind == "mw" and profile.gives_masses(c, 1e3):
            headings[c] = read_heading("MW kg/mol")
        elif not headings[c].text and n and profile.could_be_mw(c) and _follows_amounts(profile, c, filled[n - 1]):
            headings[c] = read_heading("MW")
    return headings


def with_critical_units(profile: ColumnProfile, headings: Headings) -> Headings:
    """A Tc, Pc or Vc with no unit gets the one in which it matches the built-in components, if just one does."""
    headings = dict(headings)
    for c in profile.filled_columns:
        kind = str(headings[c].kind)
        if kind not in _CRITICAL_HEADINGS or has_critical_unit(headings[c]):
            continue
        rows = np.flatnonzero((profile.masses > 0) & (profile.numbers[:, c] != 0)).tolist()
        known = [(profile.numbers[n, c], getattr(defined(name.key), kind)) for n in rows if (name := profile.names[n])]
        given, built_in = np.array([pair for pair in known if pair[1]]).reshape(-1, 2).T
        if given.size < 2:
            continue
        candidates = [read_heading(text) for text in _CRITICAL_HEADINGS[kind]]
        errors = [abs(unit.to_si(given) / built_in - 1) for x in candidates if (unit := property_unit(x))]
        best, second = np.argsort([error.mean() for error in errors])[:2]
        if errors[best].max() < CRITICAL_TOLERANCE and errors[second].mean() > CLEARLY_BETTER * errors[best].mean():
            headings[c] = candidates[best]
    return headings


def _follows_amounts(profile: ColumnProfile, c: int, before: int) -> bool:
    return profile.nearly_adds_up[before] and not any(map(profile.is_words, range(before, c)))


def with_sg_by_position(profile: ColumnProfile, headings: Headings, gases: list[int], rest: list[int]) -> Headings:
    """With no header, the columns are name, amount, MW and SG. The MW column may be empty."""
    headings = dict(headings)
    for c in rest:
        before = next((at for at in reversed(profile.filled_columns) if at < c), None)
        if headings[c].text or before is None or profile.numbers[:, c].max() >= 2:
            continue
        of_fractions = profile.of_fractions(c)
        follows_empty_mw = before in gases and c == before + 2 and len(of_fractions) and of_fractions.min() > 0.5
        follows_unheaded_mw = headings[before].kind == "mw" and not profile.headings[before].text
        if follows_unheaded_mw or follows_empty_mw:
            headings[c] = read_heading("SG")
    return headings
