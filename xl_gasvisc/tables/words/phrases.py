"""Text cut into the phrases of words/headings.toml, each with its meanings."""

import os
import re
import tomllib
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

_TOKEN = re.compile(r"[^\W\d_]+\*?|\d+|[%±#№∑]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_CAMEL = re.compile(r"(?<=[a-z]{3})(?=[A-Z][a-z]{2})")
_SERIAL = re.compile(r"(?<![mtмrl])\d+")  # but not the 3 of m3
_LINKS = ("", "s", "n", "en", "e")  # what joins the halves of a compound
_LONGEST = 300


class Phrase(NamedTuple):
    text: str
    meanings: frozenset[str]  # empty for a word that is not known, and for a number


def unnumbered(text: str) -> str:
    """One text for `S-1` to `S-2000`, so that a long list of samples need not be read label by label."""
    return _SERIAL.sub("7", text)


def _tokens(text: str) -> list[str]:
    text = _CAMEL.sub(" ", text).replace("+/-", "±").replace("№", "#").replace("µ", "u").replace("μ", "u")
    return _TOKEN.findall(_ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold()))


@cache
def _tree() -> dict[str, Any]:
    """From each word to the words that may follow it. The key "" holds the meanings of the phrase so far."""
    with open(os.path.join(os.path.dirname(__file__), "headings.toml"), "rb") as file:
        data = tomllib.load(file)
    tree: dict[str, Any] = {}
    for meaning, languages in data.items():
        for phrase in ",".join(languages.values()).split(","):
            node = tree
            for token in _tokens(phrase):
                node = node.setdefault(token, {})
            node[""] = node.get("", frozenset()) | {meaning}
    return tree


@lru_cache(maxsize=4096)
def _forms(token: str) -> tuple[str, ...]:
    return (token, *(f"{token[:n]}*" for n in range(min(len(token), 24), 2, -1)))


def _longest(node: dict[str, Any], tokens: list[str], start: int) -> tuple[int, frozenset[str]]:
    """Where the longest phrase from `start` ends, and all that it means."""
    end, meanings = (start, node[""]) if "" in node else (0, frozenset())
    for form in _forms(tokens[start]) if start < len(tokens) else ():
        if form in node:
            further, more = _longest(node[form], tokens, start + 1)
            if further >= end:
                end, meanings = further, more | meanings if further == end else more
    return end, meanings


@lru_cache(maxsize=4096)
def _halves(token: str) -> tuple[str, ...]:
    """A word, or the two known words that it is a compound of."""
    tree = _tree()
    if 4 < len(token) < 40 and not _longest(tree, [token], 0)[0]:
        for cut in range(len(token) - 2, 1, -1):
            first, rest = token[:cut], token[cut:]
            if tree.get(first, {}).get("", {"filler"}) & {"filler", "nothing"} or (cut == 2 and first != "wt"):
                continue
            for second in (rest.removeprefix(link) for link in _LINKS if rest.startswith(link)):
                if len(second) > 2 and _longest(tree, [second], 0)[0]:
                    return first, second
    return (token,)


@lru_cache(maxsize=8192)
def phrases(text: str) -> tuple[Phrase, ...]:
    tokens = [half for token in _tokens(text[:_LONGEST].replace("*", " ")) for half in _halves(token)]
    found, start = [], 0
    while start < len(tokens):
        end, meanings = _longest(_tree(), tokens, start)
        end = end or start + 1
        found.append(Phrase(" ".join(tokens[start:end]), meanings))
        start = end
    return tuple(found)
