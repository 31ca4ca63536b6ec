"""The extension's files and its line to the worker, without Calc."""

import ast
import pkgutil
import sys
import zipfile

import pytest

from xl_gasvisc import udfs
from xl_gasvisc.hosts.calc import extension, office, oxt
from xl_gasvisc.hosts.calc.extension.worker_link import Link, NoAnswer
from xl_gasvisc.hosts.calc.host import Calc
from xl_gasvisc.hosts.host import Fault

# The real worker, with a calculation that runs whatever Python it is sent.
OBEDIENT = """
import os, time
from xl_gasvisc.hosts.calc import worker

def calculate(source):
    exec(source)
    return os.getpid()

worker.calculate = calculate
worker.main()
"""


@pytest.fixture
def link():
    link = Link([sys.executable, "-c", OBEDIENT], patience=3)
    yield link
    link.close()


def test_the_identifiers_are_permanent(tmp_path):
    path = Calc().build(tmp_path)
    files = zipfile.ZipFile(path)
    assert path.name == "xl_gasvisc.oxt"
    assert b'<identifier value="xlgasvisc.extension"/>' in files.read("description.xml")
    assert files.read("functions.idl").startswith(b"module xlgasvisc {\ninterface XFunctions ")
    for name in (b"xlgasvisc.Functions", b"xlgasvisc.Documents"):
        assert b'<implementation name="%s">' % name in files.read("extension.components")


def test_build_replaces_only_its_own_file(tmp_path):
    path = Calc().build(tmp_path)
    assert Calc().build(tmp_path) == path
    path.write_text("mine")
    with pytest.raises(Fault, match="not our extension"):
        Calc().build(tmp_path)
    assert path.read_text() == "mine"


def test_its_code_suits_the_python_in_libreoffice():
    imported = set()
    for name, source in oxt.extension_files(udfs.FUNCTIONS.values()).items():
        for node in ast.walk(ast.parse(source if name.endswith(".py") else "", feature_version=(3, 8))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module)
    outside = {name.partition(".")[0] for name in imported} - sys.stdlib_module_names
    assert outside == {"uno", "unohelper", "com", "xlgasvisc_extension"}


@pytest.mark.parametrize(
    ("mishap", "told"),
    [("os._exit(3)", "it stopped"), ("time.sleep(600)", "did nothing"), ("while True: pass", "not finished")],
)
@pytest.mark.long
def test_a_crashed_or_hung_worker_is_replaced(link, mishap, told):
    first = link.ask("calculate", "")
    with pytest.raises(NoAnswer, match=told):
        link.ask("calculate", mishap, time_limit=2)
    assert link.ask("calculate", "") != first


@pytest.mark.long
def test_a_long_calculation_a_print_and_an_exception_spare_the_worker(link):
    first = link.ask("calculate", "print('noise', flush=True)")
    assert link.ask("calculate", "end = time.monotonic() + 5\nwhile time.monotonic() < end: pass") == first
    with pytest.raises(NoAnswer, match="ZeroDivisionError"):
        link.ask("calculate", "1 / 0")
    assert link.ask("calculate", "") == first


def test_a_worker_that_keeps_failing_is_not_started_for_every_cell(tmp_path):
    link = Link([sys.executable, "-c", "import sys; open(sys.argv[1], 'a').write('x')", str(tmp_path / "starts")])
    for _ in range(10):
        with pytest.raises(NoAnswer, match="it stopped"):
            link.ask("calculate")
    assert (tmp_path / "starts").read_text() == "xx"


def test_a_program_that_overruns_is_stopped():
    with pytest.raises(Fault, match="was stopped"):
        office.run([sys.executable, "-c", "import time; time.sleep(600)"], time_limit=1)


def test_having_no_libreoffice_is_told(monkeypatch, tmp_path):
    monkeypatch.setenv(office.PATH_VARIABLE, str(tmp_path / "absent"))
    assert "not found" in Calc().absence()
    assert Calc().uninstall() == "the extension is not installed"


def test_every_module_of_the_extension_is_packed():
    packed = {name.rpartition("/")[2] for name in oxt.extension_files([]) if "/calc/extension/" in name}
    assert {f"{module.name}.py" for module in pkgutil.iter_modules(extension.__path__)} <= packed
