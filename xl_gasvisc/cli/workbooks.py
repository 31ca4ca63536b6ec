"""The commands that write a workbook: `template`, `recalc` and `freeze`. None of them overwrites a file."""

import argparse
import gc
import os
import sys
import textwrap
from collections.abc import Callable, Collection
from pathlib import Path
from typing import TypeVar

from .. import templates
from ..hosts.host import Fault
from .progress import progress

_ANOTHER_NAME = "Choose another file name, in a folder that you may write to."
_Result = TypeVar("_Result")


def add_commands(commands: argparse._SubParsersAction) -> None:
    summary = "write a fresh copy of a ready-made workbook"
    parser = commands.add_parser("template", help=summary, description=summary)
    parser.add_argument("name", metavar="NAME", help=f"one of: {', '.join(templates.NAMES)}")
    parser.add_argument("target", metavar="FILE", type=Path, help="a new .xlsx file")
    parser.set_defaults(run=template, parser=parser)
    for run, summary, source, target in (
        (recalc, "recalculate a workbook in LibreOffice Calc", ".xlsx, .xlsm or .ods", ".xlsx, .csv or .pdf"),
        (freeze, "copy a workbook with values in place of our formulas", ".xlsx or .xlsm", ".xlsx (or .xlsm)"),
    ):
        parser = commands.add_parser(run.__name__, help=summary, description=summary)
        parser.add_argument("source", metavar="IN", type=Path, help=f"an {source} file, which is left as it is")
        parser.add_argument("target", metavar="OUT", type=Path, help=f"a new {target} file")
        parser.set_defaults(run=run, parser=parser)


def template(options: argparse.Namespace) -> int:
    try:
        templates.write_copy(options.name, options.target)
    except ValueError as error:
        options.parser.error(str(error))
    except OSError as error:
        raise _not_written(options.target, error) from None
    print(f"wrote {options.target}")
    return 0


def recalc(options: argparse.Namespace) -> int:
    from ..hosts.calc.recalc import FORMS, recalculate

    ending = _check_target(options, FORMS)
    result = _work_on(options.source, lambda step: recalculate(options.source, ending, step))
    _write_new(options.target, result.content)
    only = f", with the first sheet only: {result.sheets[0]}" if ending == ".csv" and len(result.sheets) > 1 else ""
    without = f", without the sheets {', '.join(result.unprinted)}" if result.unprinted else ""
    print(f"wrote {options.target}{only}{without}")
    _warn_of_errors(result.error_cells)
    for warning in result.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    return 0


def freeze(options: argparse.Namespace) -> int:
    from ..xlsx.freezing import Frozen, freeze_workbook
    from ..xlsx.package import Package
    from ..xlsx.workbook import Workbook

    def work(step: Callable[[str], None]) -> tuple[Frozen, bytes]:
        book = Workbook(Package(options.source))
        from ..udfs import FUNCTIONS  # after the checks, so that a refusal is quick

        step("Replacing formulas by their values")
        frozen = freeze_workbook(book, FUNCTIONS)
        step("Writing the result")
        return frozen, book.package.packed()

    _check_target(options, [".xlsm" if options.source.suffix.lower() == ".xlsm" else ".xlsx"])
    frozen, content = _work_on(options.source, work)
    _write_new(options.target, content)
    done = f"Formulas replaced by their values: {frozen.formulas:,}" if frozen.formulas else "No cell needs the add-in"
    print(f"wrote {options.target}. {done}")
    if frozen.names:
        print(f"Names removed, since they call our functions: {', '.join(frozen.names)}")
    _warn_of_errors(frozen.error_cells)
    return 0


def _warn_of_errors(places: list[str]) -> None:
    if places:
        print(f"Warning: errors in {textwrap.shorten(', '.join(places), 300, placeholder=' ...')}", file=sys.stderr)


def _check_target(options: argparse.Namespace, endings: Collection[str]) -> str:
    """Refuse an output file that cannot be written, before any work is done. Returns its extension."""
    target: Path = options.target
    if os.path.lexists(target):
        raise _not_written(target, FileExistsError())
    if target.suffix.lower() not in endings:
        options.parser.error(f"{target} must end in {' or '.join(endings)}")
    if not os.path.isdir(target.parent):
        raise Fault(f"{target} could not be written: there is no such folder.", _ANOTHER_NAME)
    return target.suffix.lower()


def _work_on(source: Path, work: Callable[[Callable[[str], None]], _Result]) -> _Result:
    """Run `work` with a progress line, passing it the function that names each step. A bad workbook is a `Fault`."""
    from ..xlsx.package import Unusable

    with progress("Reading the workbook") as step:
        try:
            return work(step)
        except MemoryError:
            pass
        except Unusable as refusal:
            raise Fault(f"{source} {refusal.problem}", refusal.remedy) from None
        # The first exception held the workbook, and with no memory at all Python can loop for ever in a `finally`.
        gc.collect()
        raise MemoryError


def _write_new(target: Path, content: bytes) -> None:
    try:
        file = target.open("xb")
    except OSError as error:
        raise _not_written(target, error) from None
    try:
        with file:
            file.write(content)
    except BaseException as error:
        target.unlink()  # half a workbook is worse than none
        if isinstance(error, OSError):
            raise _not_written(target, error) from None
        raise


def _not_written(target: Path, error: OSError) -> Fault:
    if isinstance(error, FileExistsError):
        return Fault(f"{target} already exists, and was left as it is.", _ANOTHER_NAME)
    return Fault(f"{target} could not be written: {error.strerror}.", _ANOTHER_NAME)
