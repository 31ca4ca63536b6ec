"""A pytest plugin that tells the slow tests from the rest, and adds `--quick`.

They start Calc, Wine, OPM Flow or pip, or just take long. A test is marked by the fixtures that it uses, or by hand.
One with no mark fails if it starts such a program.
"""

import os
import re
import sys

import pytest

# Before NumPy loads, here and in every child: the arrays are small, so more threads would only spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Or each child, and each Python under Wine, would compile all that it imports anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

MARKS = {
    "calc": "starts LibreOffice Calc",
    "wine": "starts Wine",
    "flow": "starts OPM Flow",
    "pip": "starts pip",
    "long": "takes long",
}
FIXTURES = {"user": "calc", "windows_pc": "wine", "wheel": "pip", "set_up": "pip", "download": "pip"}
SHARED = ("set_up", "trials", "sent", "seen")  # fixtures
# Our own `recalc` and install.py are here because what a child process starts cannot be seen.
COMMANDS = {
    "calc": re.compile(r"[/\\\0](soffice|unopkg)(\.com|\.exe)?\0|\0recalc\0"),
    "wine": re.compile(r"[/\\\0]wine(server)?\0"),
    "flow": re.compile(r"^\0([^\0]*[/\\])?flow\0"),
    "pip": re.compile(r"\0-m\0(pip|build|venv)\0|[/\\\0](pip3?(\.exe)?|install\.py)\0"),
}

_unmarked_test_is_running = False


def marks(item):
    return {mark.name for mark in item.iter_markers()} & MARKS.keys()


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out the slow tests, such as those that start Calc")


@pytest.hookimpl(wrapper=True)
def pytest_cmdline_main(config):
    """Unless files or a number of processes are named, use every core."""
    is_whole_run = config.args_source == pytest.Config.ArgsSource.TESTPATHS and not hasattr(config, "workerinput")
    if is_whole_run and config.option.numprocesses is None:
        config.option.numprocesses = "auto"
    return (yield)


def pytest_configure(config):
    for name, meaning in MARKS.items():
        config.addinivalue_line("markers", f"{name}: {meaning}, so --quick leaves it out")
    sys.addaudithook(_refuse_slow_programs)


def pytest_itemcollected(item):
    for fixture in FIXTURES.keys() & set(item.fixturenames):
        item.add_marker(FIXTURES[fixture])
    # What is costly to make is made once, in the one process that runs all its tests.
    if "wine" in marks(item):
        item.add_marker(pytest.mark.xdist_group("wine"))
    elif shared := [name for name in SHARED if name in item.fixturenames]:
        item.add_marker(pytest.mark.xdist_group(shared[0]))


def pytest_collection_modifyitems(config, items):
    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[item for item in items if marks(item)])
        items[:] = [item for item in items if not marks(item)]
    items.sort(key=lambda item: ("pip" not in marks(item), not marks(item)))  # longest first, so all end together


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup(item):
    return (yield from _guarded(item))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    return (yield from _guarded(item))


def _guarded(item):
    """Not the teardown, in which the last test of all also ends the shared fixtures of others."""
    global _unmarked_test_is_running
    _unmarked_test_is_running = not marks(item)
    try:
        return (yield)
    finally:
        _unmarked_test_is_running = False


def _refuse_slow_programs(event, arguments):
    if event == "subprocess.Popen" and _unmarked_test_is_running:
        command = arguments[1]
        words = re.findall(r'[^\s"]+', command) if isinstance(command, str) else map(os.fsdecode, command)
        line = "\0".join(["", *words, ""])
        for name, pattern in COMMANDS.items():
            if pattern.search(line):
                pytest.fail(f"This test {MARKS[name]}. Mark it with @pytest.mark.{name}.")
