"""Component names, in the spellings of laboratories and simulators. The words themselves are in words/names*.csv."""

import re
from functools import cache, lru_cache

from ...fluids.components import CUT, PLUS, defined, table_rows
from .single_name import Name, carbon_number, has_formula, of_table, one_name, simple_name, standing_in, title_of
from .vocabulary import beside, ends, english, fold, parts, squeeze, starts, whole_names

_FORMULA = re.compile(r"c(\d+)h(\d+)")
_SUPERSCRIPT = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾]+$")
_FOOTNOTE_MARK = re.compile(r"\s*(?:[*†‡:]+|\([1-9a-z]\)|\[[1-9a-z]\])$")
_FLUID_FILE = re.compile(r"\.(?:fld|ppf)$")
_WRAPPED = re.compile(r"([a-z][a-z ._]*?) ?[(\[](.+)[)\]]|([a-z])_(.+)")
_SPLIT = re.compile(r"(.+?) ?[(\[]?(\d[\d.]*(?: ?[/:-] ?\d[\d.]*){2}|(?<=\+)\d{3})[)\]]?")
_TWO_NAMES = re.compile(r"[ (),/\[]+(?:- )?")
_JOINED = re.compile(r" ?[/+&] ?| [a-z]{1,3} ")
_RANGE = re.compile(r"n?c ?(\d\d?)\+?[ _]*(-|_|\.\.+|/|[a-z]+?)?[ _]*(?:n?c ?)?(?<!\d)(\d\d?)[+p]?(?:_pc)?")
_SERIAL = re.compile(r"([a-z]+)(?:\[\d+\])?#?\d{1,4}[a-z+]?")
_HYPOTHETICAL = re.compile(r"C\d+\+?_\d+\*$", re.I)  # as HYSYS names those of an imported fluid: Well-C7+_1*
_LONGEST = 80


@lru_cache(maxsize=4096)
def identify(text: str) -> Name | None:
    """What `text` names. It may carry a footnote mark, or give two names as in `Methane (C1)`."""
    if len(text) > _LONGEST:
        return None
    if text.endswith("(i)") and (name := one_name(fold(text))) and name.carbon in (4, 5):
        return name  # Butane (i) has no footnote
    text = _FOOTNOTE_MARK.sub("", text)
    if _SUPERSCRIPT.search(text):  # a footnote or a misplaced subscript: CO² could be either
        whole = simple_name(squeeze(fold(text)))  # nC4¹ is not a stand-in for nC41
        plain = {None if whole and whole.note else whole, identify(_SUPERSCRIPT.sub("", text))} - {None}
        return plain.pop() if len(plain) == 1 else None
    text = _FLUID_FILE.sub("", fold(text).strip())
    if name := simple_name(squeeze(text)):
        return name
    if readings := _two_names(text):  # before a systematic name: the C3 of `C3 (Ethylbenzene)` is not cis-3
        return next(filter(None, readings), None) or _eluting_together(text)
    return one_name(text) or _with_split(text) or _with_basis(text) or _eluting_together(text)


def merge(first: Name, second: Name) -> Name | None:
    """The one component that a symbol and a name stand for together; None if they disagree."""
    if first.key == second.key:
        says_more = (second.members and not first.members) or (second.adds and not first.adds)
        return second if first.any_isomer or says_more else first
    for group, member in ((first, second), (second, first)):
        is_defined = member.key in table_rows()
        fits = (member.carbon, defined(member.key).cut) if is_defined else (member.carbon,)
        if group.is_group and group.carbon in fits and not (member.any_isomer and group.family == CUT):
            return member
        if member.family == PLUS and group.key == f"nC{member.carbon}":  # Hexane is a plural in German
            return member
    return None


def is_lump(text: str) -> bool:
    """Whether `text` is plainly a range of cuts or a pseudo-component, such as `C10-C12` or `F1`."""
    if len(text) > _LONGEST or identify(text):
        return False
    if _HYPOTHETICAL.search(text):
        return True
    text = fold(_FOOTNOTE_MARK.sub("", text)).strip().removesuffix("_pc")
    word = squeeze(text)
    if wrapped := _unwrapped(text):
        return is_lump(wrapped[1])
    if any(carbon_number(rest) for _, rest in beside(word, "lump class")):
        return True
    for rest in (text, *(rest for _, rest in beside(text, "group"))):
        if (span := _RANGE.fullmatch(rest.strip())) and (span[2] in (None, "-", "_", "c", *parts("to")) or "." in rest):
            return 0 < int(span[1]) < int(span[3])
    serial = _SERIAL.fullmatch(word)
    return word in parts("lump alone") or bool(serial and serial[1] in parts("lump"))


def is_substance(text: str) -> bool:
    """Whether `text` names a substance that is known, but that no model here covers, such as methanol."""
    if len(text) > _LONGEST or identify(text):
        return False
    text = _FLUID_FILE.sub("", fold(_FOOTNOTE_MARK.sub("", text)))
    return any(_is_unsupported(squeeze(piece)) for piece in re.split(r"[()\[\]]", text))


def stand_in_for(text: str) -> str | None:
    """The alkane of like mass that may carry a trace of such a substance: nC4 for COS. None if it is not listed."""
    listed = parts("stand-in")
    words = [squeeze(piece) for piece in re.split(r"[()\[\]]", fold(_FOOTNOTE_MARK.sub("", text)))]
    found = [known for known in listed for word in words if known == word or (len(known) > 4 and known in word)]
    return listed[max(found, key=len)] if found else None


def _is_unsupported(word: str) -> bool:
    kinds = parts("substance")
    bare = word.strip("0123456789")
    stems = [stem for kind, stem in ends(bare, "substance") if kind == "ending"]
    stems += [rest for stem in stems for _, rest in starts(stem, "isomer")]
    return (
        kinds.get(word) == "name"
        or any(stem in parts("stem") for stem in stems)
        or any(kind == "part" and part in word for part, kind in kinds.items())
    )


def nearest(text: str) -> str | None:
    """The known name of which `text` is a slight misspelling, for a message."""
    word = squeeze(fold(text))
    as_letters = word.replace("0", "o").replace("1", "l")
    if len(text) > _LONGEST or identify(text) or is_lump(text) or is_substance(text) or is_substance(as_letters):
        return None
    swaps = (
        re.sub("^l", "i", word),
        as_letters,
        word.replace("0", "o"),
        word.replace("l", "1"),
        word.replace("o", "0"),
    )
    if name := next(filter(None, map(simple_name, swaps)), None):
        return title_of(name)
    allowed = 0 if len(word) < 5 else 1 if len(word) < 10 else 2
    close = [known for known in _long_spellings() if abs(len(known) - len(word)) <= allowed]
    for edits in range(1, allowed + 1):
        if names := [name for known in close if _within(word, known, edits) and (name := simple_name(known))]:
            titles = [title_of(name) for name in names]
            return max(titles, key=lambda title: (title[0].lower() == word[0], titles.count(title)))
    return None


@cache
def _long_spellings() -> list[str]:
    endings = [ending for ending, means in parts("ending").items() if means in ("ane", "anes")]
    alkanes = [stem + ending for stem in parts("stem") for ending in endings]
    isomers = [isomer + word for isomer in ("n", "i", "iso", "izo") for word in alkanes if word[:3] in ("but", "pen")]
    plus = [f"{english('stem', n)}anesplus" for n in range(5, 13)]
    words = [*whole_names(), *alkanes, *isomers, *plus, *parts("aromatic")]
    return [word for word in words if len(word) > 4 and word.isalpha()]


def _within(first: str, second: str, edits: int) -> bool:
    """Whether so many letters added, dropped, changed or swapped turn one word into the other."""
    while first and second and first[0] == second[0]:
        first, second = first[1:], second[1:]
    if first == second or not edits:
        return first == second
    rests = [(first[1:], second), (first, second[1:]), (first[1:], second[1:])]
    if first[:2] == second[1::-1]:
        rests.append((first[2:], second[2:]))
    return any(_within(*rest, edits - 1) for rest in rests)


def _with_split(text: str) -> Name | None:
    """Hexanes plus with its shares of hexane, heptane and octane: `C6+ 47/35/17`, or in tenths `C6+631`."""
    match = _SPLIT.fullmatch(text)
    name = identify(match[1]) if match else None
    if not (match and name and name.key == "C6+"):
        return None
    try:
        shares = [float(share) for share in (match[2] if match[2].isdigit() else re.split("[/:-]", match[2]))]
    except ValueError:
        return None
    total = sum(shares)
    if not any(abs(total / whole - 1) < 0.021 for whole in (1, 10, 100)):
        return None
    if match[2].isdigit() and (total != 10 or shares != sorted(shares, reverse=True)):  # C6+100 states no split
        return None
    return name._replace(members=tuple((share / total, f"nC{n}") for n, share in enumerate(shares, 6) if share))


def _unwrapped(text: str) -> tuple[str, str] | None:
    """The basis and the name in `Comp Mass Frac (CO2)` or `x_CH4`."""
    match = _WRAPPED.fullmatch(text)
    basis = parts("basis").get(squeeze(match[1] or match[3])) if match else None
    return (basis, match[2] or match[4]) if match and basis else None


def _with_basis(text: str) -> Name | None:
    basis, inside = _unwrapped(text) or ("", "")
    name = identify(inside) if basis else None
    return name._replace(by_mass=basis == "mass") if name else None


def _two_names(text: str) -> list[Name | None]:
    """For each way of parting `text` into two names, what they mean together."""
    readings: list[Name | None] = []
    for gap in _TWO_NAMES.finditer(text):
        front, back = text[: gap.start()], text[gap.end() :].removesuffix("]" if "[" in gap[0] else ")")
        first = one_name(front)
        second = identify(back) if first or _FORMULA.fullmatch(front) else None
        if first and second:
            readings.append(merge(first, second))
        elif (name := first or second) and _is_formula_of(back if first else front, name):
            readings.append(name)
    return readings


def _is_formula_of(text: str, name: Name) -> bool:
    """For rings and olefins, whose formulas are no names by themselves: C6H12 could be either."""
    formula = _FORMULA.fullmatch(text)
    if not formula or name.family not in ("naphthene", "aromatic", "olefin"):
        return False
    return has_formula(defined(name.key), int(formula[1]), int(formula[2]))


def _eluting_together(text: str) -> Name | None:
    """Two components in one peak. A slash between light ones marks a ratio, as in iC4/nC4, and is no name."""
    for gap in _JOINED.finditer(text):
        joint = gap[0].strip()
        if joint != "/" and joint not in parts("and"):
            continue
        first = one_name(text[: gap.start()])
        second = first and identify(text[gap.end() :])
        if not (first and second):
            continue
        keys = {first.key, second.key}
        if keys == {"O2", "Ar"}:
            return standing_in(of_table("O2"))
        if keys in ({"N2", "O2"}, {"N2", "Ar"}) and joint != "/":
            return standing_in(of_table("N2"))
        isomers = len(keys) == 2 and keys <= set(table_rows()) and not (first.any_isomer or second.any_isomer)
        if isomers and first.carbon == second.carbon in (4, 5) and joint != "/":
            return standing_in(of_table(min(keys, key=lambda key: ("neo" in key, key[0] != "n"))))
        cuts = [_peak_cut(first), _peak_cut(second)]
        straight = all(name.family == "n-alkane" and not name.adds for name in (first, second))
        if min(cuts) >= 6 and max(cuts) - min(cuts) <= 1 and not straight:
            return standing_in(first)
    return None


def _peak_cut(name: Name) -> int:
    """The cut of a single hydrocarbon; 0 for a whole cut or a plus fraction."""
    return defined(name.key).cut if name.key in table_rows() else name.carbon if name.note else 0
