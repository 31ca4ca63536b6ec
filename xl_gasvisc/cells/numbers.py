"""Numbers typed as text, in the conventions of any country."""

import re
from collections.abc import Iterable
from typing import NamedTuple

_NUMBER = r"[+-]?(?:[0-9]|[.,][0-9])(?:[0-9.,]|[ '](?=[0-9]))*(?:[eE][+-]?[0-9]+)?"
_NUMBER_AND_REST = re.compile(rf"({_NUMBER}) ?(.*)", re.DOTALL)
_SIGN_DIGITS_EXPONENT = re.compile(r"([+-]?)([^eE]*)(.*)")
_IN_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\1[0-9]{3})*")  # such as 1,234,567 or 12 000
# Only a number that stands alone or before one of these units is evidence of a range's decimal mark. So the `2,2` of
# `2,2-dimethylbutane` is not.
_UNIT = re.compile(
    r"|[\w .-]{0,8}%.{0,8}|pp[mb]\w{0,3}|(?:[km]?pa|m?bar|psi|atm|[км]?па|бар|атм) ?\(?[ag]?\)?"
    r"|(?:[°º˚]|deg\w*\.?)? ?[cfkrск]|[℃℉]|celsius|fahrenheit|kelvin|rankine"
    r"|[cuµμ]p|[muµμ]?pa\W?s|micropoise|m|ft|[^\W\d]{1,5}/[\w^]{1,6}",
    re.IGNORECASE,
)
_OTHER_MARK = {",": ".", ".": ","}
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "’": "'", "\u200b": "", "\ufeff": "", "\u00ad": ""})
_TYPOGRAPHY |= {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # the full-width forms of ASCII


class Ambiguous(ValueError):
    """Text such as 3,000, which is three thousand in some countries and three in others. Its text is the reason."""


class _NumberText(NamedTuple):
    """A number's text in parts: `-1.234,5e3 bar` is `-`, `1.234`, `,`, `5`, `e3` and `bar`.

    `mark` is the last point or comma, unless that character occurs more than once.
    """

    sign: str
    whole: str
    mark: str
    decimals: str
    exponent: str
    rest: str

    @property
    def reads_two_ways(self) -> bool:
        """Whether the mark could separate either decimals or thousands, as in `3,000`."""
        return bool(self.mark and not self.exponent and _IN_THOUSANDS.fullmatch(self.whole + self.mark + self.decimals))


def tidy(text: str) -> str:
    """Text with every kind of space as one plain space, and with plain minus signs."""
    return " ".join((text if text.isascii() else text.translate(_TYPOGRAPHY)).split())


def _take_apart(text: str) -> _NumberText:
    match = _NUMBER_AND_REST.fullmatch(tidy(text))
    if not match:
        raise ValueError(text)
    sign, digits, exponent = _SIGN_DIGITS_EXPONENT.findall(match[1])[0]
    marks = [mark for mark in digits if mark in ".,"]
    has_mark = marks and marks.count(marks[-1]) == 1
    whole, mark, decimals = digits.rpartition(marks[-1]) if has_mark else (digits, "", "")
    ungrouped = "0" if _IN_THOUSANDS.fullmatch(whole) else whole  # separators are allowed only between thousands
    if not (decimals + ungrouped).isdigit():
        raise ValueError(text)
    return _NumberText(sign, whole, mark, decimals, exponent, match[2])


def _written_numbers(cells: Iterable[object]) -> list[_NumberText]:
    """The distinct texts that are a number with a point or a comma, alone or with a unit."""
    numbers = []
    for text in {cell for cell in cells if isinstance(cell, str)}:
        try:
            number = _take_apart(text.lstrip("<> "))
        except ValueError:
            continue
        if (number.decimals or "." in number.whole or "," in number.whole) and _UNIT.fullmatch(number.rest):
            numbers.append(number)
    return numbers


def decimal_mark(cells: Iterable[object]) -> str | None:
    """The decimal mark that the texts of a range prove: "," or ".", None if neither, "?" if they disagree.

    A cell that groups thousands, such as `3.000,5` or `1.234.567`, settles both marks. One such as `250,5` shows only
    how decimals are written, and never makes thousands of another cell: the `1.013` under it may be one atmosphere,
    pasted from elsewhere. That range disagrees. Nor does a stray `0,5` make decimals of `3,000` and `4,000`.
    """
    numbers = _written_numbers(cells)
    doubtful = [number.mark for number in numbers if number.reads_two_ways]
    clear = [number for number in numbers if not number.reads_two_ways]
    by_grouping = {_OTHER_MARK[group] for number in clear for group in ".," if group in number.whole}
    marks = by_grouping | {number.mark for number in clear if number.decimals}
    if len(marks) != 1:
        return "?" if marks else None
    (mark,) = marks
    if by_grouping:
        return mark
    if mark == ".":
        return None if "," in doubtful else mark
    if "." in doubtful:
        return "?"
    return mark if len(clear) >= len(doubtful) or any(len(number.decimals) == 3 for number in clear) else None


def split_number(text: str, comma_is_decimal: bool = False, mark: str | None = None) -> tuple[float, str]:
    """The number at the start of `text`, and what follows it. Raises ValueError if there is none.

    Only the likes of `4.500` and `3,000` can be read in two ways, and they follow `mark`, the `decimal_mark` of their
    range. With none, the point is decimal and the comma `Ambiguous`; with "?", both are `Ambiguous`.
    `comma_is_decimal` is for quantities which cannot reach a thousand: it makes decimals of what `mark` leaves open.
    """
    number = _take_apart(text)
    point = "."
    if number.reads_two_ways and mark != number.mark:
        if mark in _OTHER_MARK:
            point = ""
        elif not comma_is_decimal and (number.mark == "," or (mark and number.rest != "%")):
            reason = f"the {'comma' if number.mark == ',' else 'point'} may mark decimals or thousands"
            raise Ambiguous(reason + (", and the range mixes points and commas" if mark else ""))
    whole = number.whole if number.whole.isdigit() else re.sub(r"\D", "", number.whole)
    return float(f"{number.sign}{whole}{point}{number.decimals}{number.exponent}"), number.rest


def parse_number(text: str, comma_is_decimal: bool = False, mark: str | None = None) -> float:
    """`2 000`, `0,05`, `1.234,5`, `5%` or `1E3` as a number. Raises ValueError for anything else."""
    number, rest = split_number(text, comma_is_decimal, mark)
    if rest not in ("", "%"):
        raise ValueError(text)
    return number / 100 if rest else number


def as_number(cell: object) -> float | None:
    """The number in a numeric cell, or None. Text, TRUE and FALSE give None."""
    if isinstance(cell, (bool, str, bytes, complex)) or type(cell).__name__ in ("bool", "bool_"):
        return None
    try:
        return float(cell)  # type: ignore[arg-type]
    except OverflowError:
        return float("inf")
    except (TypeError, ValueError):
        return None
