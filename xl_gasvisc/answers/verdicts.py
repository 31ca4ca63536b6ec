"""The two ways to say what was found about one cell: GAS_CHECK's words and GAS_STATUS's."""

from collections.abc import Callable, Sequence

from ..cells.errors import MAX_MESSAGE, shorten
from ..model import Finding, Status

Say = Callable[[Sequence[Finding]], str]  # words the findings on one cell: `in_words` or `as_status`


def failure(reason: object) -> list[Finding]:
    return [Finding(str(reason), Status.ERROR)]


def in_words(findings: Sequence[Finding]) -> str:
    """GAS_CHECK's text: an error's reason, or as many whole warnings as fit in a cell, the most serious first."""
    if not findings:
        return Status.OK.word
    ranked = sorted(findings, key=lambda finding: -finding.status)
    if ranked[0].status is Status.ERROR:
        return shorten(f"Error: {ranked[0].text}")
    texts = list(dict.fromkeys(finding.text for finding in ranked))
    for shown in range(len(texts), 0, -1):
        more = f" (and {len(texts) - shown} more)" if shown < len(texts) else ""
        words = f"Warning: {'; '.join(texts[:shown])}{more}"
        if len(words) <= MAX_MESSAGE:
            break
    return shorten(words)


def as_status(findings: Sequence[Finding]) -> str:
    return max((finding.status for finding in findings), default=Status.OK).word
