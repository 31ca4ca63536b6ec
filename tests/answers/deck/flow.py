"""A reservoir of one cell and one well, depleted by OPM Flow. Its oil cannot move, so it is a laboratory's CVD."""

import re
import subprocess
from typing import NamedTuple

import numpy as np

from .reading import records, saturated

_MODEL = """RUNSPEC
DIMENS
 1 1 1 /
{phases}
{system}
TABDIMS
 1 1 20 {nodes} 1 {nodes} /
WELLDIMS
 1 1 1 1 /
START
 1 JAN 2000 /
FMTOUT
UNIFOUT
GRID
DX
 100 /
DY
 100 /
DZ
 10 /
TOPS
 1000 /
PORO
 0.2 /
PERMX
 1000 /
PERMY
 1000 /
PERMZ
 1000 /
PROPS
INCLUDE
 'PVT.INC' /
PVTW
 100 1 0 0.5 0 /
ROCK
 100 0 /
SWFN
 0 0 0
 1 1 0 /
SGFN
 0 0 0
 1 1 0 /
{oil_props}
SOLUTION
PRESSURE
 {p} /
SWAT
 0 /
{oil_solution}
SUMMARY
BPR
 1 1 1 /
/
BGSAT
 1 1 1 /
/
FGPT
FGIP
SCHEDULE
WELSPECS
 P G 1 1 1* GAS /
/
COMPDAT
 P 1 1 1 1 OPEN 1* 1* 0.5 /
/
WCONPROD
 P OPEN GRAT 2* {rate} 2* {lowest} /
/
TSTEP
 {steps}*1 /
END
"""
_IMMOBILE_OIL = "SOF3\n 0 0 0\n 0.9 0 0\n 1 1 1 /"
_STEPS = 200
# Flow's default control of the time step aborts once nothing changes any more.
_FLAGS = ("--threads-per-process=1", "--time-step-control=newtoniterationcount")


class Run(NamedTuple):
    status: int
    complaints: list[str]  # each warning, problem and error in Flow's log
    vectors: dict[str, np.ndarray]


def deplete(folder, lines, p, lowest):
    """From the pressure `p` down to `lowest`, both in the deck's unit. The gas is the richest in the tables."""
    text = "\n".join(lines) + "\n"
    (folder / "PVT.INC").write_text(text, "ascii")
    is_metric, is_wet = "METRIC units" in text, "PVTG" in lines
    rv, bg = saturated(lines, "PVTG")[1:3, -1] if is_wet else (0, records(lines, "PVDG")[0][-2])
    pore_volume = 20_000 if is_metric else 20_000 / 5.6146
    model = _MODEL.format(
        phases="OIL\nGAS\nWATER\nDISGAS\nVAPOIL" if is_wet else "GAS\nWATER",
        system="METRIC" if is_metric else "FIELD",
        nodes=re.search(r"allow (\d+) nodes", text)[1],
        oil_props=_IMMOBILE_OIL if is_wet else "",
        oil_solution=f"SGAS\n 1 /\nRV\n {rv} /\nRS\n 0 /" if is_wet else "",
        p=p,
        lowest=lowest,
        rate=pore_volume / bg / _STEPS,
        steps=_STEPS,
    )
    (folder / "CELL.DATA").write_text(model, "ascii")
    done = subprocess.run(["flow", "CELL.DATA", *_FLAGS], cwd=folder, capture_output=True, text=True)
    log = (folder / "CELL.PRT").read_text() + done.stderr
    complaints = re.findall(r"^(?:Warning|Problem|Error|Bug):.*(?:\n.+)*", log, re.M)
    return Run(done.returncode, complaints, {} if done.returncode else _vectors(folder))


def _vectors(folder):
    names = re.findall(r"'(\w+) *'", _blocks(folder / "CELL.FSMSPEC", "KEYWORDS")[0])
    values = np.array([block.split() for block in _blocks(folder / "CELL.FUNSMRY", "PARAMS")], float)
    return dict(zip(names, values.T, strict=True))


def _blocks(path, name):
    """The text under each header of this name, in a formatted Eclipse file."""
    parts = re.split(r"^ '(\w+) *' +\d+ '\w{4}'$", path.read_text(), flags=re.M)
    return [body for header, body in zip(parts[1::2], parts[2::2], strict=True) if header == name]
