"""The same numbers on every machine. Evidence: this one, made to round as other processors do."""

import json
import os
import platform
import subprocess
import sys

import pytest

from tests import every_function
from tests.conftest import PROJECT
from xl_gasvisc import udfs

pytestmark = [
    pytest.mark.long,
    pytest.mark.skipif(platform.machine() not in ("x86_64", "AMD64"), reason="the kernels named here are x86-64's"),
]
WORKBOOK_TESTS = (
    "tests/templates/test_files.py::test_the_committed_workbook_is_not_stale[pvt_report]",
    "tests/templates/test_report_in_rig.py::test_every_cell_comes_out_as_in_calc",
)


def kernels(blas, with_numpys_simd):
    """An environment in which OpenBLAS takes other kernels, and perhaps NumPy and the C library too."""
    from numpy._core._multiarray_umath import __cpu_dispatch__

    plain = {
        "NPY_DISABLE_CPU_FEATURES": " ".join(__cpu_dispatch__),
        "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2,-FMA,-FMA4",
    }
    return os.environ | {"OPENBLAS_CORETYPE": blas} | ({} if with_numpys_simd else plain)


def python(*arguments, environment):
    done = subprocess.run([sys.executable, *arguments], cwd=PROJECT, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_every_function_gives_the_same_cells():
    here = every_function.results()
    assert {call.partition(":")[0] for call in here} == set(udfs.FUNCTIONS)
    rounds_differently = False
    for environment in (kernels("Nehalem", False), kernels("Sandybridge", True)):
        there = json.loads(python("-m", "tests.every_function", environment=environment))
        rounds_differently |= there != here
        assert there.keys() == here.keys()
        assert [call for call in here if there[call] != about(here[call], 1e-4 if "_TUNE" in call else 1e-6)] == []
    assert rounds_differently, "the settings changed nothing, so this test showed nothing"


def about(cells, tolerance):
    return [pytest.approx(cell, rel=tolerance, abs=1e-12) if isinstance(cell, float) else cell for cell in cells]


@pytest.mark.calc
def test_the_shipped_report_comes_out_the_same():
    shown = python("-m", "pytest", "-q", *WORKBOOK_TESTS, environment=kernels("Nehalem", False))
    assert "2 passed" in shown
