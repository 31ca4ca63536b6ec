"""What stands before an amount: a component's name, with any unit or properties that are written into it."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ...fluids.components import PLUS
from ..names.identify import Name, identify, is_substance, merge, nearest
from .amounts import Amount, AmountUnit, amount_unit
from .headings import MASS, MOLE, read_heading
from .phrases import phrases
from .properties import PLAIN, SG, Given, property_unit

OWN_PLUS, WHOLE = "own plus", "whole"  # what words may speak of, besides a plus fraction by its name
_LONGEST = 200
_GAP = re.compile(r"[ ,_(\[]+|(?=%)|(?<=%)")
_BRACKETS = re.compile(r"(.+?) ?(?:\[([^\]]{2,})\]|\(([^)]*\d[^)]*)\))")
_TWO_PARTS = re.compile(r"([^()]+?) ?\(([^()]+)\)")
_FORMULA = re.compile(r"(?:[in]-?)?(?:[A-Z][a-z]?\d{0,2}){1,4}\+?")
_ONE_WORD = re.compile(r"(?:[a-zA-Z]{1,3}-)?[^\W\d_]{2,}(?:[ -][^\W\d_]{2,})?")
_ISOMER = re.compile(r"(iso|neo|[in](?=-))", re.IGNORECASE)
_PLUS_SYMBOL = re.compile(
    r"(?:[cс] ?|(?<=[mwgγρ_])(?=\d\d?\+))(\d\d?|n)? ?_?(?:\+|plus(?![a-z])|(?<=\d)p(?![a-z]))", re.IGNORECASE
)
_WORD = re.compile(r"[^\s_,:;=()\[\]]+")
# A number that is a value: not the 7 of C7+, the 3 of cm3, or the 60 of "at 60/60 F".
_VALUE = re.compile(
    r"(?<![\w/@.,-])(?<!@ )(?<!at )(?<!air = )(?<!air=)(\d+(?:[.,]\d+)?)(?![\d+/%]|[.,]\d| ?[°%]| ?[CF]\b)"
)


class Label(NamedTuple):
    text: str
    name: Name | None
    unit: AmountUnit | None = None  # as in `H2S (ppm)`
    properties: dict[str, Given] = {}  # noqa: RUF012


class Entry(NamedTuple):
    """One line of a composition, whether it came from text or a table."""

    label: Label
    place: str  # for messages: "row 7"
    amount: Amount
    properties: dict[str, Given]
    implied_mw: float | None = None  # by mole and mass columns side by side


@lru_cache(maxsize=8192)
def read_label(text: str) -> Label:
    """A name, with what may go with it: `C7+[218,0.8515]`, `C7+ (MW=218)`, `H2S (ppm)`, `mol % CO2`."""
    if len(text) > _LONGEST:
        return Label(text, None)
    if name := identify(text):
        stated = None if name.by_mass is None else AmountUnit(text, MASS if name.by_mass else MOLE, None)
        return Label(text, name, stated)
    for gap in _GAP.finditer(text):
        before, after = text[: gap.start()], text[gap.end() :]
        for name_text, unit in ((before, amount_unit(after)), (after.rstrip(")]"), amount_unit(before))):
            if unit and (name := identify(name_text)):
                return Label(text, name, unit)
    if name := _by_its_formula(text):
        return Label(text, name)
    match = _BRACKETS.fullmatch(text)
    properties = match and (stated_properties(match[2] or match[3]) or (match[2] and _by_position(match[2])))
    return Label(text, identify(match[1]), None, properties) if match and properties else Label(text, None)


def _by_its_formula(text: str) -> Name | None:
    """`Metaani (CH4)` or `CH4 (Metaani)`: a formula beside a word that means nothing at all to us."""
    match = _TWO_PARTS.fullmatch(text)
    for word, formula in (match.groups(), match.groups()[::-1]) if match else ():
        name = identify(formula) if _FORMULA.fullmatch(formula) and _ONE_WORD.fullmatch(word) else None
        if not name or identify(word) or is_substance(word) or read_heading(word).meanings - {"filler"}:
            continue
        if name.any_isomer and (isomer := _ISOMER.match(word)):
            return identify(f"{'n' if isomer[1].lower() == 'n' else isomer[1]}-C{name.carbon}")
        guess = identify(nearest(word) or "")
        if not guess or merge(guess, name):  # `Ethan3 (CH4)` contradicts itself
            return name
    return None


def is_name(cell: Any) -> bool:
    return isinstance(cell, str) and read_label(cell).name is not None


def _by_position(inside: str) -> dict[str, Given]:
    if not re.match(r" ?[-\d.]", inside):
        return {}
    values = re.split(";" if ";" in inside else ", " if ", " in inside else ",", inside)
    if len(values) > 2:  # kept whole, so that reading it as a number fails with the reason
        values = [inside]
    return dict(zip(("mw", "density"), map(Given, values, (PLAIN, SG)), strict=False))


def without_total(text: str) -> Label:
    """`Total C7+` as C7+."""
    kept = [word for word in text.split() if not any(p.meanings & {"total", "filler"} for p in phrases(word))]
    return read_label(" ".join(kept))._replace(text=text)


@lru_cache(maxsize=4096)
def subject_of(text: str) -> tuple[str | None, str]:
    """What words speak of (a plus fraction's key, OWN_PLUS, WHOLE or None), and the words without its name."""
    text = text[:300]
    keys = {f"C{int(n)}+" if n.isdigit() else OWN_PLUS for n in _PLUS_SYMBOL.findall(text)}
    rest = _PLUS_SYMBOL.sub(" ", text)
    words = _WORD.findall(rest)
    for start in range(len(words)):
        for end in range(min(start + 4, len(words)), start, -1):
            name = identify(" ".join(words[start:end]))
            if name and name.family == PLUS:
                keys.add(name.key)
                words[start:end] = ["|"] * (end - start)
                rest = " ".join(words)
    meanings = read_heading(rest).meanings
    if len(keys) > 1:
        keys.discard(OWN_PLUS)
    if keys:
        return keys.pop() if len(keys) == 1 else WHOLE, rest
    return OWN_PLUS if "plus" in meanings else WHOLE if "whole" in meanings else None, rest


def property_in(text: str) -> str | None:
    """The kind "mw" or "density", if the words speak of one, as `MWC7+` and `Sp. gr. of the sample` do."""
    meanings = read_heading(text).meanings
    if "+" in text or "lus" in text:
        heading = read_heading(subject_of(text)[1])
        meanings = heading.meanings | {str(heading.kind)}
    return "mw" if "mw" in meanings or text == "M" else "density" if meanings & {"density", "sg"} else None


def statements_in(text: str) -> Iterator[tuple[str | None, str, Given]]:
    """The subject, kind and value of each property in words such as `C7+: MW = 218, SG = 0.85`."""
    subject, start = None, 0
    for number in _VALUE.finditer(text[:300]):
        named, rest = subject_of(text[start : number.start()])
        subject, start = named or subject, number.end()
        heading = read_heading(re.sub(r"^ ?(?:k?g|lb)/\S+", "", rest))  # less the unit of the value before
        if heading.kind in ("mw", "density"):
            yield subject, heading.kind, Given(number[1], property_unit(heading))


def stated_properties(text: str) -> dict[str, Given]:
    return {kind: given for _, kind, given in statements_in(text)}
