"""Lines of text back into the cells of a table, for one that was pasted from a PDF, a web page or a CSV file."""

import csv
import re

from ...cells.numbers import tidy
from ..words.amounts import amount_or_none, amount_unit, is_balance
from ..words.labels import is_name

_BULLET = re.compile(r"^\s*(?:[•·▪*]|- )\s*")
_LEADER = re.compile(r" ?\.{3,} ?| [-–—] (?=[\d<])")
_UNCERTAINTY = re.compile(r" ?(?:±|\+/-) ?(?=\d)")
_MAX_WORDS = 12  # a line with more before its last amount is a sentence
_OUTSIDE_BRACKETS = r"(?![^\[(]*[\])])"


def as_cells(lines: list[str]) -> list[list[str | None]]:
    """A rectangle, with a row for each line."""
    lines = [_BULLET.sub("", line) for line in lines]
    counts = {mark: sum(_is_row(line, mark) for line in lines) for mark in ",;|\t"}
    mark = max(reversed(counts), key=lambda mark: counts[mark])
    if counts[mark]:
        rows = [[tidy(cell) for cell in _split(line, mark)] for line in lines]
    else:
        rows = [_by_words(tidy(_LEADER.sub(" ", line))) for line in lines]
        width = max(map(len, rows))
        rows = [_header(row[0], width) if len(row) == 1 and width > 1 else row for row in rows]
    width = max(map(len, rows))
    return [[*row, *[None] * (width - len(row))] for row in rows]


def _split(line: str, mark: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=mark, skipinitialspace=True), [])
    except csv.Error:
        return [line]


def _is_row(line: str, mark: str) -> bool:
    """Whether the mark parts a name from an amount, or one name from another."""
    cells = [cell for cell in map(tidy, _split(line, mark)) if cell]
    names = sum(map(is_name, cells))
    return names > 2 or (names > 0 and any(map(amount_or_none, cells)))


def _by_words(line: str) -> list[str]:
    """A label, then each amount with any uncertainty and unit that follow it."""
    label, *rest = re.split(f"[=:]{_OUTSIDE_BRACKETS}", line, maxsplit=1)
    if rest and (is_name(label.strip()) or "=" not in rest[0]):
        return [label.strip(), *(_amounts(rest[0].split()) or [rest[0].strip()])]
    words = line.split()
    starts = [n for n in range(1, len(words)) if _amounts(words[n:])]
    start = next((n for n in starts if is_name(" ".join(words[:n]))), None)
    if start is None and (cells := _with_words_after_amounts(words)):
        return cells
    start = start or (starts[0] if starts else None)
    return [line] if start is None else [" ".join(words[:start]), *(_amounts(words[start:]) or ())]


def _with_words_after_amounts(words: list[str]) -> list[str] | None:
    """`Methane 92.0 C1` or `92.0 Methane`: the amounts, with a name before or after them."""
    for start in range(min(len(words), _MAX_WORDS)):
        before = " ".join(words[:start])
        for end in reversed(range(start + 1, min(len(words), _MAX_WORDS))) if not start or is_name(before) else ():
            after = " ".join(words[end:])
            if (amounts := _amounts(words[start:end])) and (start or is_name(after)):
                return [*filter(None, [before]), *amounts, after]
    return None


def _amounts(words: list[str]) -> list[str] | None:
    cells: list[str] = []
    for word in _UNCERTAINTY.sub(lambda match: match[0].replace(" ", ""), " ".join(words)).split():
        if amount_or_none(word) or is_balance(word):
            cells.append(word)
        elif cells and amount_unit(f"{cells[-1].partition(' ')[2]} {word}".strip()):
            cells[-1] += f" {word}"
        else:
            return None
    return cells


def _header(line: str, width: int) -> list[str]:
    """`Component Mol % Wt %` as its cells, if they are as many as the columns. Else it stays a title."""
    cells = re.sub(r" (%|\(\S+\)|\[\S+\])", lambda match: f"\0{match[1]}", line).split()
    return [cell.replace("\0", " ") for cell in cells] if len(cells) == width > 2 else [line]
