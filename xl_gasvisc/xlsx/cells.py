"""The cells of a sheet, and their addresses."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .markup import Edit, Element, elements, escaped, written
from .package import damaged

Position = tuple[int, int]  # row and column, from 1
ADDRESS = re.compile(r"(\$?)([A-Za-z]{1,3})(\$?)([0-9]{1,7})")


def position_of(address: str) -> Position:
    match = ADDRESS.fullmatch(address)
    if not match:
        raise damaged(f"{address[:20]!r} is no cell address")
    column = 0
    for letter in match[2].upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[4]), column


def column_letters(column: int) -> str:
    rest, letter = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + letter)


class Cell(NamedTuple):
    position: Position
    element: Element

    @property
    def address(self) -> str:
        return f"{column_letters(self.position[1])}{self.position[0]}"

    @property
    def formula(self) -> Element | None:
        return self.element.child("f")

    @property
    def kind(self) -> str:
        """n, a number; e, an error; b, TRUE or FALSE; str, the text result of a formula; s or inlineStr, text."""
        return self.element.attributes.get("t", "n")

    @property
    def stored(self) -> str | None:
        """The saved value as the file spells it, or None if there is none."""
        value = self.element.child("is" if self.kind == "inlineStr" else "v")
        if value is None:
            return None
        return value.text if value.text.strip() or self.kind in ("str", "inlineStr") else None

    @property
    def is_zero(self) -> bool:
        return self.kind == "n" and bool(re.fullmatch(r"-?0(\.0*)?", self.stored or ""))

    def as_constant(self, xml: bytes) -> Edit:
        """The edit that leaves its value and style, without its formula or its mark as a dynamic array."""
        element, prefix = self.element, self.element.prefix
        attributes = {name: value for name, value in element.attributes.items() if name != "cm"}
        kept = [child for child in element.children if child.name != "f"]
        content = ""
        if self.kind == "str":  # a type that only a formula may have
            attributes["t"] = "inlineStr"
            content = written(
                f"{prefix}is", {}, written(f"{prefix}t", {"xml:space": "preserve"}, escaped(self.stored or ""))
            )
            kept = [child for child in kept if child.name != "v"]
        content += b"".join(xml[child.start : child.end] for child in kept).decode()
        return element.start, element.end, written(element.tag, attributes, content).encode()


def cells(xml: bytes) -> Iterator[Cell]:
    """The cells of a sheet, in the file's order. A row or cell without a number follows the one before."""
    row = 0
    for line in elements(xml, {"row"}):
        row, column = position_of(f"A{line.attributes.get('r', row + 1)}")[0], 0
        for element in line.children:
            if element.name == "c":
                address = element.attributes.get("r")
                row, column = position_of(address) if address else (row, column + 1)
                yield Cell((row, column), element)
