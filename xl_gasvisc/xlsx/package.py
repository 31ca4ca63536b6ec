"""A workbook file as its parts: checked when it is read, and written back in the same order."""

import io
import posixpath
import zipfile
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers.expat import ExpatError

from .markup import Element, as_utf8, edited, elements

MAX_UNPACKED_MB = 250
MAX_PARTS = 10_000
CONTENT_TYPES = "[Content_Types].xml"
SAVE_AS_XLSX = "Open it in your spreadsheet program, and save it as an Excel Workbook (.xlsx)."

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")  # the container of both .xls files and encrypted workbooks
_REMOVE_PASSWORD = "Save a copy without the password, and use that."


class Unusable(Exception):
    """Why a workbook is refused, as words to follow its name, and what the user can do about it."""

    def __init__(self, problem: str, remedy: str) -> None:
        super().__init__(problem)
        self.problem, self.remedy = problem, remedy


def damaged(detail: object) -> Unusable:
    return Unusable(f"is damaged, or is not a workbook: {detail}.", SAVE_AS_XLSX)


class Relation(NamedTuple):
    id: str
    kind: str  # the last word of its type, such as "worksheet"
    target: str  # a part's name, or an address outside the file
    element: Element


class Package:
    """A workbook's zip file. `parts` holds the bytes of each member, by its name."""

    def __init__(self, path: Path) -> None:
        try:
            with path.open("rb") as file:
                if file.read(len(_COMPOUND_FILE)) == _COMPOUND_FILE:
                    raise _old_or_encrypted(file.read(MAX_UNPACKED_MB * 10**6))
                self.parts = _unpack(file)
        except OSError as error:
            raise Unusable(f"could not be read: {error.strerror}.", "Check the file's name and folder.") from None
        self._names = {name.lower(): name for name in self.parts}  # a part's name is the same in any case

    @property
    def is_opendocument(self) -> bool:
        return self.parts.get("mimetype") == b"application/vnd.oasis.opendocument.spreadsheet"

    def read(self, part: str) -> bytes:
        if part not in self.parts:
            raise damaged(f"{part} is missing")
        return self.parts[part]

    def relations(self, part: str) -> list[Relation]:
        """What a part refers to; for "", what the file as a whole does."""
        found = []
        for element in elements(self.parts.get(self._relations_part(part), b""), {"Relationship"}):
            get = element.attributes.get
            target = unquote(get("Target", ""))
            if get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), target)).lstrip("/")
                target = self._names.get(target.lower(), target)
            found.append(Relation(get("Id", ""), get("Type", "").rpartition("/")[2], target, element))
        return found

    def remove(self, owner: str, part: str) -> None:
        """Take out a part, with its relations, its content type and its owner's relation to it."""
        listing = self._relations_part(owner)
        gone = [relation.element.removed() for relation in self.relations(owner) if relation.target == part]
        self.parts[listing] = edited(self.parts[listing], gone)
        names = {part, self._relations_part(part)}
        types, typed = self.read(CONTENT_TYPES), {f"/{name.lower()}" for name in names}
        overrides = elements(types, {"Override"})
        gone = [each.removed() for each in overrides if each.attributes.get("PartName", "").lower() in typed]
        self.parts[CONTENT_TYPES] = edited(types, gone)
        for name in names:
            self.parts.pop(name, None)

    def packed(self) -> bytes:
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, content in self.parts.items():
                method = zipfile.ZIP_STORED if name == "mimetype" else zipfile.ZIP_DEFLATED
                archive.writestr(zipfile.ZipInfo(name), content, method)
        return buffer.getvalue()

    def _relations_part(self, part: str) -> str:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return self._names.get(listing.lower(), listing)


def _old_or_encrypted(content: bytes) -> Unusable:
    if "EncryptedPackage".encode("utf-16-le") in content:
        return Unusable("is encrypted.", _REMOVE_PASSWORD)
    return Unusable("is in the old .xls format, or is an encrypted workbook.", SAVE_AS_XLSX)


def _unpack(file: io.BufferedReader) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(file) as archive:
            members = archive.infolist()
            _check_members(members)
            parts = {}
            for member in members:
                with archive.open(member) as stream:
                    parts[member.filename] = stream.read(member.file_size + 1)  # bounded by its declared size
    except (Unusable, MemoryError):
        raise
    except Exception as error:  # each layer and each kind of compression has errors of its own
        raise damaged(error) from None
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise Unusable("is encrypted.", _REMOVE_PASSWORD)
    for name, content in parts.items():
        if content and name.endswith((".xml", ".rels")) and not name.startswith(("customXml/", "__MACOSX/")):
            try:
                parts[name] = as_utf8(content)
            except (ValueError, ExpatError) as error:
                raise damaged(f"{name}: {error}") from None
    return parts


def _check_members(members: list[zipfile.ZipInfo]) -> None:
    if len(members) > MAX_PARTS or sum(member.file_size for member in members) > MAX_UNPACKED_MB * 10**6:
        raise Unusable(
            f"unpacks to more than the limit of {MAX_UNPACKED_MB} MB or {MAX_PARTS:,} parts.",
            "Move the sheets that you need to a smaller workbook.",
        )
    if any(member.flag_bits & 1 for member in members):
        raise Unusable("is encrypted.", _REMOVE_PASSWORD)
    if len({member.filename.lower() for member in members}) < len(members):
        raise damaged("two of its parts have the same name")
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise damaged("it is compressed in a way that spreadsheet programs do not read")
