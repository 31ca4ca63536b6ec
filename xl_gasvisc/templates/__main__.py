"""Rebuild the workbooks of a checkout."""

import argparse
from collections.abc import Sequence

from . import CHECKOUT, NAMES
from .building import build


def main(argv: Sequence[str] | None = None, prog: str = "python -m xl_gasvisc.templates") -> None:
    parser = argparse.ArgumentParser(prog=prog, description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(NAMES)}; by default all")
    names = parser.parse_args(argv).names or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"unknown workbook {min(unknown)}: choose from {', '.join(NAMES)}")
    if not (CHECKOUT.parent / "pyproject.toml").is_file():
        parser.error("this is no checkout of the project. For a copy of a workbook, use xl-gasvisc template")
    for name in names:
        (CHECKOUT / f"{name}.xlsx").write_bytes(build(name))
        print(f"workbooks/{name}.xlsx")


if __name__ == "__main__":
    main()
