"""The Python API as a type checker sees it. Each stated type is also compared with what the call returns."""

import os
import subprocess
import sys
import typing

import numpy as np
import pytest

import xl_gasvisc as xg
from tools.generate import api_stub

GOOD = {
    "float": [
        "xg.bns_z(3000, 200.0, 0.7, co2=0.05, ag=True)",
        "xg.bns_visc('200 bara', np.float32(200), 'C1=1')",
        "xg.gas_visc(np.float64(200), np.int64(90), {'C1': 90, 'C2': 10}, 'bara C')",
        "xg.gas_sg('C1=1')",
    ],
    "NDArray[np.float64]": [
        "xg.bns_z([1000, 3000], 200, 0.7)",
        "xg.gerg_z(3000, np.linspace(100, 200, 3), 'C1=1')",
        "xg.dak_z(3000, 200, np.linspace(0.6, 0.7, 3))",
        "xg.dilute_visc(range(100, 103), 'C1=1')",
    ],
    "float | NDArray[np.float64]": ["xg.gas_visc(3000, 200, [['C1', 90], ['C2', 10]])"],
    "list[list[Any]]": ["xg.gas_summary('C1=1')", "xg.visc_compare([3000], 200, 'C1=1')", "xg.bns_steps(3000, 200, 1)"],
    "str": ["xg.gas_check('BNS_Z', 3000, 200, 0.7)", "xg.gas_status('pedersen', 3000, 200, {'C1': 1})"],
    "str | list[str] | list[list[str]]": ["xg.gas_check('BNS_STEPS', 3000, 200, 0.7)"],
}
BAD = [
    "xg.bns_z(3000, 200)",
    "xg.bns_z(3000, 200, 0.7, c02=0.05)",
    "xg.bns_z(3000, 200, 0.7, units=5)",
    "xg.bns_z(None, 200, 0.7)",
    "xg.gas_visc(3000, 200, 0.7)",
    "xg.bns_z(3000, 200, 0.7).shape",
    "xg.gas_summary('C1=1') + 1",
    "xg.bns_viscosity(3000, 200, 0.7)",
]
RETURNED = {"float": float, "NDArray": np.ndarray, "list": list, "str": str}


def test_the_stub_is_current():
    assert api_stub.STUB.read_text("utf-8") == api_stub.text(), "run python -m tools generate"


@pytest.mark.long
def test_mypy_accepts_good_calls_and_rejects_bad_ones(tmp_path):
    """On the Python path, a package is an installed one to mypy, which reads its types only if it has py.typed."""
    lines = [
        "from typing import Any, assert_type",
        "import numpy as np",
        "from numpy.typing import NDArray",
        "import xl_gasvisc as xg",
        *(f"assert_type({call}, {result})" for result, calls in GOOD.items() for call in calls),
        *BAD,
    ]
    (tmp_path / "user.py").write_text("\n".join(lines))
    environment = os.environ | {"PYTHONPATH": str(api_stub.STUB.parents[1])}
    command = [sys.executable, "-m", "mypy", "--strict", "user.py"]
    report = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True).stdout
    rejected = {lines[int(line.split(":")[1]) - 1] for line in report.splitlines() if ": error:" in line}
    assert rejected == set(BAD), report


@pytest.mark.parametrize(("result", "call"), [(result, call) for result, calls in GOOD.items() for call in calls])
def test_the_stated_type_is_the_one_returned(result, call):
    assert type(eval(call)) in [RETURNED[choice.partition("[")[0]] for choice in result.split(" | ")]


def test_help_and_types_at_run_time():
    assert "co2: Mole fraction of CO2" in xg.bns_z.__doc__
    assert typing.get_type_hints(xg.gas_visc)["units"] == str | None


def test_importing_the_package_loads_nothing():
    code = "import sys, xl_gasvisc; print(*(m for m in sys.modules if m.startswith(('xl_gasvisc', 'numpy'))))"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert sorted(loaded) == ["xl_gasvisc", "xl_gasvisc.version"]
