"""Which formulas rely on our functions: by calling one, or by using a defined name that does."""

from collections.abc import Collection

from .formulas import tokens
from .markup import Element
from .workbook import Workbook

_Key = tuple[str | None, str]  # a name's sheet, if it has one, and the name, both in capitals


def sheet_named(place: str) -> str:
    """The sheet before a reference's `!`, in capitals."""
    return (place[1:-1].replace("''", "'") if place.startswith("'") else place).upper()


class Reliance:
    """One workbook's calls of our functions, and the defined names that lead to them, directly or through others."""

    def __init__(self, book: Workbook, functions: Collection[str]) -> None:
        self.calls = book.calls(functions)
        sheets = {str(number): sheet.upper() for number, sheet in enumerate(book.sheets)}
        self._defined = {
            (sheets.get(name.attributes.get("localSheetId", "")), name.attributes.get("name", "").upper()): name
            for name in book.find("definedName")
        }
        self._reliant: set[_Key] = set()
        while more := {
            key for key, name in self._defined.items() if key not in self._reliant and self.relies(name.text, key[0])
        }:
            self._reliant |= more

    def names(self) -> list[Element]:
        """The defined names that rely on our functions."""
        return [name for key, name in self._defined.items() if key in self._reliant]

    def relies(self, formula: str, sheet: str | None) -> bool:
        if self.calls.found_in(formula):
            return True
        words = (token for token in tokens(formula) if token["word"]) if self._reliant else ()
        return any(self._key(token["place"], token["word"], sheet) in self._reliant for token in words)

    def definition(self, place: str | None, word: str, sheet: str | None) -> str | None:
        """What a word stands for on a sheet, if it is a defined name."""
        name = self._defined.get(self._key(place, word, sheet))
        return name.text if name else None

    def _key(self, place: str | None, word: str, sheet: str | None) -> _Key:
        """The key of the name that a word refers to: the sheet's own if there is one, or else the workbook's."""
        scope = sheet_named(place) if place else sheet and sheet.upper()
        in_other_file = scope and scope.startswith("[") and scope != "[0]"
        return (scope if in_other_file or (scope, word.upper()) in self._defined else None), word.upper()
