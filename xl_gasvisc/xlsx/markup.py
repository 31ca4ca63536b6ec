"""XML read with the position of each element, so that an edit leaves every other byte alone."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat
from xml.sax.saxutils import escape, quoteattr

Edit = tuple[int, int, bytes]  # from, to, and what goes there

_START_TAG = re.compile(rb"""<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>""")
_CHUNK = 1 << 20


@dataclass(slots=True)
class Element:
    tag: str  # as written, with any prefix
    attributes: dict[str, str]
    start: int
    end: int = 0
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.tag.rpartition(":")[2]

    @property
    def prefix(self) -> str:
        return self.tag.removesuffix(self.name)

    def child(self, name: str) -> "Element | None":
        return next((child for child in self.children if child.name == name), None)

    def removed(self) -> Edit:
        return self.start, self.end, b""

    def with_text(self, text: str) -> Edit:
        return self.start, self.end, written(self.tag, self.attributes, escaped(text)).encode()


def escaped(text: str) -> str:
    return escape(text, {"\r": "&#13;"})


def written(tag: str, attributes: dict[str, str], content: str = "") -> str:
    """An element around `content`, which is XML already."""
    opening = tag + "".join(f" {name}={quoteattr(value)}" for name, value in attributes.items())
    return f"<{opening}>{content}</{tag}>" if content else f"<{opening}/>"


def edited(xml: bytes, edits: Iterable[Edit]) -> bytes:
    """The XML with these edits applied. They must not overlap."""
    pieces, position = [], 0
    for start, end, replacement in sorted(edits, key=lambda edit: edit[:2]):
        pieces += [xml[position:start], replacement]
        position = end
    return b"".join([*pieces, xml[position:]])


def _parse(parser: expat.XMLParserType, xml: bytes, is_last: bool) -> None:
    try:
        parser.Parse(xml, is_last)
    except expat.ExpatError as error:
        if error.code == expat.errors.codes[expat.errors.XML_ERROR_NO_MEMORY]:
            raise MemoryError from None  # no fault of the file
        raise


def as_utf8(xml: bytes) -> bytes:
    """The part in UTF-8, which may have been UTF-16. Raises ValueError or ExpatError unless it is well-formed XML."""
    if xml.startswith((b"\xff\xfe", b"\xfe\xff")):
        xml = re.sub(r"^<\?xml[^>]*>", "", xml.decode("utf-16")).encode()

    def refuse(*_: object) -> None:
        raise ValueError("it has a document type declaration")

    parser = expat.ParserCreate("utf-8")
    parser.StartDoctypeDeclHandler = refuse
    _parse(parser, xml, True)
    return xml


def elements(xml: bytes, names: Collection[str]) -> Iterator[Element]:
    """The outermost elements that have one of these names, each with all that it holds."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    inside: list[Element] = []
    complete: list[Element] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if inside or tag.rpartition(":")[2] in names:
            element = Element(tag, attributes, parser.CurrentByteIndex)
            if inside:
                inside[-1].children.append(element)
            inside.append(element)

    def text(characters: str) -> None:
        if inside:
            inside[-1].text += characters

    def end(_: str) -> None:
        if inside:
            element = inside.pop()
            opening = _START_TAG.match(xml, element.start)
            if opening and opening[0].endswith(b"/>"):
                element.end = opening.end()
            else:
                element.end = xml.index(b">", parser.CurrentByteIndex) + 1
            if not inside:
                complete.append(element)

    parser.StartElementHandler, parser.CharacterDataHandler, parser.EndElementHandler = start, text, end
    for position in range(0, len(xml), _CHUNK):
        _parse(parser, xml[position : position + _CHUNK], position + _CHUNK >= len(xml))
        yield from complete
        complete.clear()
