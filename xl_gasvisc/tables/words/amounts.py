"""One cell, and any unit beside it, to an amount."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from ...cells.errors import Refusal, pass_on_error, show
from ...cells.grids import is_blank
from ...cells.numbers import Ambiguous, as_number, split_number, tidy
from .headings import CONCENTRATIONS, LIQUID_VOLUME, MASS, read_heading
from .phrases import phrases, unnumbered

_DASHES = re.compile(r"[-—.]+|(<=?|≤) ?(lo[dq]|[mr]?dl|[\d.,]+(e-\d+)?) ?(%|pp[mb]\w?)?", re.IGNORECASE)
_UNCERTAINTY = re.compile(r"(?:±|\+/-) ?[\d.,]+ ?")
_UNIT_WORDS = {"share", "ppm", "ppb", "mole", "mass", "volume", LIQUID_VOLUME, "filler", "copy", *CONCENTRATIONS}
_UNIT_WORDS |= {"mole_symbol", "mass_symbol"}


class AmountUnit(NamedTuple):
    text: str
    basis: str | None
    size: float | None  # as a fraction; None where the total decides
    converts: bool = True  # False for a concentration such as mg/m3, whose size is only a rough guide


class Amount(NamedTuple):
    """A bare number, whose scale the total decides, or with `is_fraction` one that a % or ppm sign has fixed."""

    value: float
    is_fraction: bool = False
    by_mass: bool | None = None  # where its own unit says
    left_out: AmountUnit | None = None  # a unit that cannot be converted
    is_balance: bool = False  # it is what the others leave, and `value` means nothing yet


def is_balance(cell: Any) -> bool:
    found = phrases(cell) if isinstance(cell, str) and len(cell) < 20 else ()
    return len(found) == 1 and "balance" in found[0].meanings


@lru_cache(maxsize=4096)
def amount_unit(text: str) -> AmountUnit | None:
    """The unit that `text` is, such as `mol %`, `Vekt%`, `ppmv` or `mg/m3`."""
    if len(text) >= 40 or not all(phrase.meanings & _UNIT_WORDS for phrase in phrases(text)):
        return None
    heading = read_heading(text)
    for meaning, size in CONCENTRATIONS.items():
        if meaning in heading.meanings:
            return AmountUnit(text, None, size, converts=False)
    if not (heading.basis or heading.meanings & {"share", "ppm", "ppb"}):
        return None
    size_of_trace = 1e-9 if "ppb" in heading.meanings else 1e-6 if "ppm" in heading.meanings else None
    return AmountUnit(text, heading.basis, size_of_trace)


@lru_cache(maxsize=4096)
def means_nothing(text: str) -> bool:
    """Whether tidy text stands for zero, or for no value: `-`, `n.d.`, `trace`, `<0.01`."""
    if _DASHES.fullmatch(text):
        return True
    found = phrases(text) if len(text) < 30 and text[:1].isalpha() else ()
    if found and "below" in found[0].meanings:
        return len(found) > 1 and all(phrase.text.isdigit() for phrase in found[1:])
    return len(found) == 1 and "nothing" in found[0].meanings


def read_amount(cell: Any, place: str, unit: AmountUnit | None = None, mark: str | None = None) -> Amount:
    """`unit` is one that stands apart from the cell, and `mark` the decimal mark of its range."""
    value, own = cell if type(cell) is float else None, None
    if value is None:
        pass_on_error(cell, f"composition: {place}")
        if is_blank(cell) or (isinstance(cell, str) and means_nothing(tidy(cell))):
            return Amount(0.0)
        if is_balance(cell):
            return Amount(1.0, is_balance=True)
        try:
            value, own = _from_text(cell, unit, mark) if isinstance(cell, str) else (as_number(cell), None)
        except Ambiguous as reason:
            raise Refusal(f"composition: in {place}, {show(cell)} is ambiguous: {reason}. Enter a number") from None
        except ValueError:
            value = None
    if value is None:
        raise Refusal(f"composition: the amount {show(cell)} in {place} cannot be read. Enter a number, or 0")
    if not 0 <= value < 1e9:
        raise Refusal(f"composition: the amount {show(cell)} in {place} is impossible. Enter zero or more")
    stated = own or unit
    if stated is None or not value:
        return Amount(value)
    if stated.basis == LIQUID_VOLUME:
        raise Refusal(f"composition: {place} is in {show(stated.text)}, by liquid volume. Give mol % or wt %")
    by_mass = stated.basis == MASS if stated.basis else None
    if stated.size:
        return Amount(value * stated.size, True, by_mass, None if stated.converts else stated)
    # A percent sign in a heading does not fix the scale: cells formatted as percentages hold fractions.
    return Amount(value / 100, True, by_mass) if own and "%" in own.text else Amount(value, False, by_mass)


def _from_text(text: str, unit: AmountUnit | None, mark: str | None) -> tuple[float, AmountUnit | None]:
    value, rest = split_number(text, True, mark)
    rest = _UNCERTAINTY.sub("", rest)
    own = amount_unit(rest) if rest else None
    if rest and not own:
        raise ValueError(text)
    stated = own or unit
    return split_number(text, False, mark)[0] if stated and stated.size else value, own  # 1,500 ppm may be 1500


def amount_or_none(cell: Any, mark: str | None = None) -> Amount | None:
    """For telling what a cell is: None for words, an error, or a number that no amount can be."""
    if isinstance(cell, str) and cell[:1].isalpha():
        return Amount(0.0) if means_nothing(unnumbered(cell).strip()) else None
    try:
        return read_amount(cell, "", None, mark)
    except Refusal:
        return None
