"""Rebuild the files in workbooks/. The builders are in the package, as `python -m xl_gasvisc.templates`."""

from collections.abc import Sequence

from xl_gasvisc.templates import __main__ as templates


def main(argv: Sequence[str]) -> None:
    templates.main(argv, "python -m tools workbooks")
