"""Finds, for `recalc`, the formulas of a calculated document whose results may not be Excel's."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ....xlsx.formulas import CALC_SERVICE, Calls, tokens
from .blanks import CELL, TABLE_CELL, bare
from .documents import FORMULA_CELLS
from .text_comparison import without_comparable

_OOXML, _SPECIAL_GROUP = 5, 0  # of com.sun.star.sheet.FormulaLanguage and FormulaMapGroup
_UNPARSED = (7, 11)  # BAD and MACRO, of FormulaMapGroupSpecialOffset
_ADDRESS = re.compile(r"(?<![\w$])\$?[A-Z]{1,3}\$?\d+(?![\w(.'[])")
_BRANCHES = ("", "IF", "CHOOSE")  # like our functions, these hide no error of an argument that they calculate
_ANY_SHEET = re.compile(r"INDIRECT\(|\.\$?[A-Z]*\$?\d*:\$?(?:'|\w+\.)")  # the second is a range of sheets
_RANGE = re.compile(rf"{CELL.pattern}:{CELL.pattern}|\$?[A-Z]+:\$?[A-Z]+|[\w.]+\[[^()]*\]|(?P<name>[\w.]+):(?P=name)")
_TYPED = re.compile(r"[\d.E%+-]*|\{.*\}")
_MAX_PLACES_REPORTED = 30


class _Uses(NamedTuple):
    """What a formula holds, itself or through defined names."""

    unknown: set[tuple[str, bool]]  # a function that Calc could not parse, and whether its error may be hidden
    indirect: set[tuple[str, int]]  # our function, and the position of an argument that is looked up or calculated
    texts: set[str]


class Audit:
    """Looks for functions that Calc lacks, and for a 0 that may have been a blank cell.

    `zeros` holds the name of each of our functions that was given a 0, with the position of that argument.
    """

    def __init__(self, document: Any, calls: Calls, zeros: set[tuple[str, int]]) -> None:
        self._document, self._calls, self._zeros = document, calls, zeros
        mapper = document.createInstance("com.sun.star.sheet.FormulaOpCodeMapper")
        special = mapper.getAvailableMappings(_OOXML, _SPECIAL_GROUP)
        self._unparsed = {special[offset].Token.OpCode for offset in _UNPARSED}
        self._lacks: dict[str, bool] = {}
        self._read: dict[tuple[tuple[str, str], str], _Uses] = {}
        scopes = {"": document.NamedRanges, **{sheet.Name: sheet.NamedRanges for sheet in document.Sheets}}
        self._names = {
            (sheet, name.upper()): scope.getByName(name)
            for sheet, scope in scopes.items()
            for name in scope.ElementNames
        }

    def findings(self) -> dict[str, Any]:
        """Where each unknown function and each doubtful 0 first occurs, and the sheets that the first sheet needs."""
        unknown: dict[tuple[str, str], list[str]] = {}
        zeros: dict[tuple[str, int], list[str]] = {}
        texts: dict[str, set[str]] = {}
        for sheet in self._document.Sheets:
            name, shapes = sheet.Name, {}
            for block, column, row, formula in _formulas(sheet):
                shape = _ADDRESS.sub("A1", formula)  # a formula that is filled down is read once
                if shape not in shapes:
                    shapes[shape] = self._uses(formula, block.getCellByPosition(column, row), name)
                uses = shapes[shape]
                for function, hidden in uses.unknown:
                    places = unknown.setdefault((function, name), [])
                    if not places and (hidden or block.getCellByPosition(column, row).getError()):
                        places.append(_place(name, block, column, row))
                for argument in uses.indirect:
                    if len(places := zeros.setdefault(argument, [])) < _MAX_PLACES_REPORTED:
                        places.append(_place(name, block, column, row))
            texts[name] = {text for uses in shapes.values() for text in uses.texts}
        return {
            "unknown": [(*key, places[0]) for key, places in unknown.items() if places],
            "zeros": [(*argument, places) for argument, places in zeros.items()],
            "behind_first": self._sheets_behind_first(texts),
        }

    def _uses(self, formula: str, holder: Any, sheet: str, in_name: bool = False) -> _Uses:
        """`holder` is the cell or defined name that has the formula."""
        formula = without_comparable(formula)
        uses = _Uses(set(), set(), {formula})
        brackets: list[tuple[str, list[int]]] = []  # each one's function, and where its arguments start
        function = ""
        for token in tokens(formula):
            text, word = token[0], token["word"]
            if text in ("(", "{"):
                brackets.append((function, [token.end()]))
            elif text in (";", ")", "}") and brackets:
                owner, starts = brackets[-1]
                argument = owner, len(starts) - 1
                written = formula[starts[-1] : token.start()]
                if argument in self._zeros and not self._shows_blank(written, sheet, in_name):
                    uses.indirect.add(argument)
                starts.append(token.end())
                if text != ";":
                    brackets.pop()
            is_call = bool(word) and formula.startswith("(", token.end())
            ours = self._calls.name_of(token) if is_call and text.upper().startswith(CALC_SERVICE.upper()) else None
            function = ours or (word if is_call else "")
            if not word or ours:
                continue
            hidden = any(owner not in _BRANCHES and owner not in self._calls.names for owner, _ in brackets)
            if is_call and not word.startswith("_xlpm.") and self._is_unknown(word, holder):  # not a LET's own name
                uses.unknown.add((word, hidden))
            for key in self._keys(word.upper(), sheet):
                inner = self._uses_of_name(key, key[0] or sheet)
                uses.unknown.update((each, hidden or within) for each, within in inner.unknown)
                uses.indirect.update(inner.indirect)
                uses.texts.update(inner.texts)
        return uses

    def _uses_of_name(self, key: tuple[str, str], sheet: str) -> _Uses:
        if (key, sheet) not in self._read:
            self._read[key, sheet] = _Uses(set(), set(), set())  # for a name that leads back to itself
            self._read[key, sheet] = self._uses(self._names[key].Content, self._names[key], sheet, in_name=True)
        return self._read[key, sheet]

    def _shows_blank(self, argument: str, sheet: str, in_name: bool) -> bool:
        """Whether a 0 in this argument is surely a 0: it is typed, or in a range, or in a cell that gets a guard."""
        text = bare(argument)
        if keys := self._keys(text.upper(), sheet):
            content = self._names[keys[0]].Content
            return bool(_RANGE.fullmatch(content) or (CELL.fullmatch(content) and not in_name and "." not in text))
        is_cell = CELL.fullmatch(text) or TABLE_CELL.fullmatch(text)
        return not in_name if is_cell else bool(_RANGE.fullmatch(text) or _TYPED.fullmatch(text))

    def _keys(self, word: str, sheet: str) -> list[tuple[str, str]]:
        """The defined names that a word may stand for. One that follows a sheet's name is looked for on all sheets."""
        for key in ((sheet, word), ("", word)):
            if key in self._names:
                return [key]
        return [key for key in self._names if key[0] and word.endswith(f".{key[1]}")] if "." in word else []

    def _is_unknown(self, word: str, holder: Any) -> bool:
        if word not in self._lacks:
            unparsed = (str(token.Data).upper() for token in holder.getTokens() if token.OpCode in self._unparsed)
            self._lacks[word] = any(word.upper() in re.findall(r"[\w.]+", text) for text in unparsed)
        return self._lacks[word]

    def _sheets_behind_first(self, texts: dict[str, set[str]]) -> list[str]:
        """The first sheet, and every sheet that its formulas may lead to. In doubt, a sheet counts."""
        sheets, tables = list(texts), self._document.DatabaseRanges
        marks = [(sheet, sheet.replace("'", "''") + end) for sheet in sheets for end in (".", "'.")]
        marks += [(sheets[tables.getByName(name).DataArea.Sheet], name) for name in tables.ElementNames]
        reached = sheets[:1]
        for sheet in reached:
            text = "\n".join(texts[sheet]).upper()
            if _ANY_SHEET.search(text):
                return sheets
            reached += {other for other, mark in marks if other not in reached and mark.upper() in text}
        return reached


def _formulas(sheet: Any) -> Iterator[tuple[Any, int, int, str]]:
    for block in sheet.queryContentCells(FORMULA_CELLS):
        for row, formulas in enumerate(block.getFormulaArray()):
            for column, formula in enumerate(formulas):
                yield block, column, row, formula


def _place(sheet: str, block: Any, column: int, row: int) -> str:
    address = block.getCellByPosition(column, row).AbsoluteName.rpartition(".")[2]
    return f"{sheet}!{address.replace('$', '')}"
