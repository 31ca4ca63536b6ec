"""A composition in one cell, such as `C1=90; C2=6; C7+[218,0.8515]=4`, or from Python in a dict."""

import re
from collections.abc import Mapping
from typing import Any

from ...cells.errors import MAX_COMPONENTS, Refusal, show
from ...cells.numbers import decimal_mark, tidy
from ..words.amounts import Amount, AmountUnit, amount_or_none, amount_unit, read_amount
from ..words.headings import read_heading
from ..words.labels import Entry, is_name, read_label

_LONGEST = 32_767  # what a cell can hold
_BRACKETED = re.compile(r"\[[^\[\]]*\]|\([^()]*\)")
# A comma separates two entries when it follows an amount and a name follows it; otherwise it is a decimal mark.
_SEPARATOR = re.compile(r"[;\n|]|,(?=\s*[^\W\d])|,\s|(?<=[\d%])\s(?=[^\W\d][^\s=:;,]*\s?[=:])")
_ENTRY = re.compile(r"([^=:]+?) ?[=:] ?([^=:]*)|([^=:]+?) ([<\d.][^ =:]*(?: ?%)?)")
_COOLPROP = re.compile(r"([^&\[\]]+)\[([\d.eE+-]+)\]")
_AMOUNT_FIRST = re.compile(r"([\d.,]+ ?(?:\w+ ?)?%) ?(\w[^=:%]*)")
_BACKEND = re.compile(r"^[\w&]+::")
_BASIS_FIRST = re.compile(r"([^=:;\d]{1,30}):(.*[=:].*)", re.DOTALL)

Pairs = list[tuple[str, str]]


def has_entry(text: str) -> bool:
    """Whether text is meant as a composition, not as a number."""
    first, _, rest = tidy(text).partition(" ")
    marked = (
        "=" in text
        or "::" in text
        or bool(_amounts_first(tidy(text)))
        or (bool(amount_or_none(first)) and is_name(rest) and not is_name(tidy(text)))
        or bool(re.match(r"[\s*•·-]*[^\W\d].{0,60}?[: ;,|\[]\s*[\d.]", text))
    )
    return marked or text.lstrip().startswith("{")


def read_text(text: str) -> list[Entry]:
    if len(text) > _LONGEST:
        raise Refusal(f"composition: the text is longer than a cell, and the limit is {MAX_COMPONENTS} components")
    unit = None
    if text.strip().startswith("{"):  # a dictionary, as scripts write one
        text = re.sub("[{}\"']", "", text)
    if (first := _BASIS_FIRST.fullmatch(text)) and (unit := amount_unit(tidy(first[1]))):
        text = first[2]
    plain = tidy(text)
    listed = _refprop(plain)
    if listed:
        pairs, unit = listed
    else:
        pairs = _coolprop(plain) or _amounts_first(plain) or _pairs(text)
    mark = decimal_mark(amount for _, amount in pairs)
    return _entries([pair for pair in pairs if not read_heading(pair[0]).is_total], unit, mark)


def read_mapping(amounts: Mapping[Any, Any]) -> list[Entry]:
    return _entries([(tidy(str(name)), cell) for name, cell in amounts.items()], None, None)


def _entries(pairs: list[tuple[str, Any]], unit: AmountUnit | None, mark: str | None) -> list[Entry]:
    entries = []
    for n, (name, amount) in enumerate(pairs, 1):
        label = read_label(name)
        where = f"entry {n} ({label.text[:40]})"
        entries.append(Entry(label, f"entry {n}", read_amount(amount, where, label.unit or unit, mark), {}))
    return entries


def _coolprop(text: str) -> Pairs | None:
    """`HEOS::Methane[0.9]&Ethane[0.1]`, or one name. A lone bracket after a plus fraction is its MW."""
    pieces = _BACKEND.sub("", text).split("&")
    matches = [_COOLPROP.fullmatch(piece.strip()) for piece in pieces]
    if all(matches) and (len(pieces) > 1 or amount_or_none(text.rpartition("[")[2][:-1]) == Amount(1)):
        return [(match[1].strip(), match[2]) for match in matches if match]
    label = read_label("&".join(pieces))
    is_entry = not label.name or (label.name.members and label.text[-1].isdigit() and " " in label.text)
    return None if is_entry or "=" in _BRACKETED.sub("", text) else [(label.text, "1")]


def _refprop(text: str) -> tuple[Pairs, AmountUnit | None] | None:
    """`methane;ethane|0.9;0.1` or `methane;0.9;ethane;0.1`, by mass if it ends in ` mass`."""
    body, _, last = text.rpartition(" ")
    unit = amount_unit(last) if body and last.isalpha() else None
    body = body if unit else text
    if "=" in body or ":" in body:
        return None
    if body.count("|") == 1:
        names, amounts = ([piece.strip() for piece in re.split("[;*]", half)] for half in body.split("|"))
        if not is_name(names[0]):
            return None
        if len(names) != len(amounts):
            raise Refusal(f"composition: the text has {len(names)} names and {len(amounts)} amounts. Give one for each")
    else:
        pieces = [piece.strip() for piece in body.rstrip(";").split(";" if ";" in body else ",")]
        names, amounts = pieces[::2], pieces[1::2]
        if len(names) != len(amounts) or not is_name(names[0]) or not all(map(amount_or_none, amounts)):
            return None
    return list(zip(names, amounts, strict=True)), unit


def _amounts_first(text: str) -> Pairs | None:
    """`90% methane, 10% ethane`."""
    matches = [_AMOUNT_FIRST.fullmatch(piece) for piece in re.split(r" ?; ?|, | \+ ", text)]
    return [(match[2], match[1]) for match in matches if match] if all(matches) else None


def _pairs(text: str) -> Pairs:
    masked = _BRACKETED.sub(lambda match: "_" * len(match[0]), text)
    pairs, start = [], 0
    for end, after in [*(gap.span() for gap in _SEPARATOR.finditer(masked)), (len(text), 0)]:
        piece = tidy(text[start:end])
        is_name_so_far = (
            after and masked[end] not in ";\n|" and not re.search(r"[=:]| [\d.<]", masked[start:end].strip())
        )
        if is_name_so_far and piece:
            continue
        if piece:
            pairs.append(_pair(piece))
        start = after
    return pairs


def _pair(piece: str) -> tuple[str, str]:
    match = _ENTRY.fullmatch(_BRACKETED.sub(lambda match: "_" * len(match[0]), piece)) if len(piece) < 300 else None
    if not match:
        raise Refusal(f"composition: {show(piece)} is not a name and an amount. Write it as in C1=90; C2=6; CO2=4")
    name, amount = (piece[slice(*match.span(group))] for group in ((1, 2) if match[1] else (3, 4)))
    return name, amount
