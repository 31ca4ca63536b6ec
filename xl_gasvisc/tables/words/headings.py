"""What a heading, a title or the label of a row says. It is only ever a claim: the numbers may overrule it."""

import re
from functools import lru_cache
from typing import NamedTuple

from .phrases import Phrase, phrases

MOLE, MASS = "mole", "mass"
VOLUME = "volume"  # of gas, which is the same as moles
LIQUID_VOLUME = "liquid_volume"
OTHER = "other"  # a quantity that no model uses
PROPERTIES = ("vc_m3_mol", "tc_k", "pc_pa", "omega", "mw", "density")  # as `Component` calls them
CONCENTRATIONS = {"mg_per_m3": 1e-6, "g_per_m3": 1e-3, "lb_per_mmscf": 2e-5}  # each, very roughly, as a mole fraction

_BASES = (LIQUID_VOLUME, MASS, MOLE, VOLUME)
_SYMBOLS = {"mole_symbol": MOLE, "mass_symbol": MASS}
_OF_AMOUNTS = frozenset({*_BASES, "share", "ppm", "ppb", "amount", "copy", "filler"})
_DESCRIPTIVE = frozenset({*PROPERTIES, *CONCENTRATIONS, OTHER, "sg", "condition", "stage"})
# The signs in "water cut 5 %" and "10 wt% CO2" head nothing.
_A_PERCENTAGE = re.compile(
    r"(?<![^\s(<>=~±])\d[\d.,]* ?(?:%(?! ?(?:[mvw]|вес|мас|мол|об|pe|en))|[^\W\d]+ ?% (?=\w))", re.IGNORECASE
)
_HAS_UNIT = re.compile(r"[(\[][^)\]]*(?:[/°]|\b(?:[CFKR]|m|ft)\b)[^)\]]*[)\]]|°|:$")
_IDENTIFIER = re.compile(r"([^\W\d_]+)[-#](?=\d)")


class Heading(NamedTuple):
    text: str
    meanings: frozenset[str]
    kind: str | None  # a property or OTHER
    basis: str | None
    subject: tuple[Phrase, ...]  # the words that are not about amounts: whose amounts they are

    @property
    def states_basis(self) -> bool:
        """Whether it states its basis beyond doubt, as `wt %` does and `WT 1` does not."""
        return bool(self.basis) and ("share" in self.meanings or not self.subject)

    @property
    def says_amounts(self) -> bool:
        return bool(self.basis or self.meanings & {"share", "amount", "copy"})

    @property
    def is_numbered(self) -> bool:
        return any(phrase.text.isdigit() for phrase in self.subject)

    @property
    def unknown(self) -> list[str]:
        """The words that mean nothing to us, other than the letter in `Well B`."""
        shortest = 2 if "sample" in self.meanings else 1
        return [p.text for p in self.subject if not p.meanings and not p.text.isdigit() and len(p.text) >= shortest]

    @property
    def is_total(self) -> bool:
        """Whether it is the total of everything, as `Total mol %` is and `Total inerts` is not."""
        return "total" in self.meanings and all(phrase.meanings & {"total", "component"} for phrase in self.subject)

    @property
    def names_components(self) -> bool:
        """Whether it heads the names, as `Component` does and `Component 3` does not."""
        first = phrases(self.text)[:1]
        labelled = bool(self.subject) and not self.subject[-1].meanings and len(self.subject[-1].text) < 3
        return bool(first) and "component" in first[0].meanings and not labelled

    @property
    def is_description(self) -> bool:
        """Whether it is about the sample, as `Pressure` and `Q [m3/h]` are, and so no misspelt component."""
        symbol = self.text.casefold() in ("p", "t", "z", "q")
        return bool(self.meanings & _DESCRIPTIVE or self.kind or symbol or _HAS_UNIT.search(self.text))


@lru_cache(maxsize=8192)
def read_heading(text: str) -> Heading:
    found = phrases(_IDENTIFIER.sub(_without_basis, _A_PERCENTAGE.sub(" ", text) if "%" in text else text))
    meanings = frozenset().union(*(phrase.meanings for phrase in found))
    subject = tuple(phrase for phrase in found if not phrase.meanings & _OF_AMOUNTS)
    # Where a heading runs over several rows, the lowest is the most specific.
    basis = next((basis for phrase in reversed(found) for basis in _BASES if basis in phrase.meanings), None)
    if basis == VOLUME and meanings & {LIQUID_VOLUME, "liquid"}:
        basis = LIQUID_VOLUME
    kind = _kind(meanings)
    symbols = [phrase for phrase in subject if "sample" not in phrase.meanings or "share" not in meanings]
    if len(symbols) == 1 and not basis:
        basis = next((_SYMBOLS[meaning] for meaning in symbols[0].meanings if meaning in _SYMBOLS), None)
        subject = tuple(phrase for phrase in subject if not (basis and phrase is symbols[0]))
        kind = "mw" if "mw_symbol" in symbols[0].meanings and "share" not in meanings else kind
    return Heading(text, meanings, kind, basis, subject)


def _without_basis(identifier: re.Match[str]) -> str:
    """WT-1 is a well test, and says nothing of weight."""
    is_basis = any(phrase.meanings & {MASS, LIQUID_VOLUME, "mass_symbol"} for phrase in phrases(identifier[1]))
    return "well " if is_basis else identifier[0]


def _kind(meanings: frozenset[str]) -> str | None:
    if OTHER in meanings or not meanings.isdisjoint(CONCENTRATIONS):
        return OTHER
    return next((kind for kind in PROPERTIES if kind in meanings), "density" if "sg" in meanings else None)
