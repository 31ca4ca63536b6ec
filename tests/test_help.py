"""What help() and an editor's tooltip say of each function."""

import ast
import doctest
import inspect
import re

import pytest

import xl_gasvisc as xg
from tools.generate import api_stub
from xl_gasvisc.answers.functions import cell_function

each_function = pytest.mark.parametrize("name", xg.__all__)


def sections(name):
    found = re.findall(r"^(\w+):\n((?:    .*\n?)+)", getattr(xg, name).__doc__, re.M)
    return {title: " ".join(text.split()) for title, text in found}


@each_function
def test_every_section_is_there(name):
    assert list(sections(name)) == ["Args", "Returns", "Range", "Source", "Example"]
    assert "." not in sections(name).values()


@each_function
def test_the_example_runs_by_itself_and_gives_what_it_says(name):
    example = doctest.DocTestParser().get_doctest(getattr(xg, name).__doc__, {}, name, None, 0)
    assert any(f"{name}(" in line.source for line in example.examples), "give it an example in udfs.py"
    assert example.examples[-1].want
    assert not doctest.DocTestRunner(verbose=False).run(example).failed


def test_a_function_that_gives_a_table_says_so():
    tables = re.findall(r"^def (\w+)\([^)]*\) -> Rows:", api_stub.STUB.read_text("utf-8"), re.M)
    assert "bns_steps" in tables
    assert [name for name in tables if "row" not in sections(name)["Returns"].lower()] == []


def test_the_unit_range_and_source_are_the_models():
    assert "in cP" in sections("gas_visc")["Returns"]
    assert "in lb/ft3" in sections("bns_density")["Returns"]
    assert "no unit" in sections("gerg_z")["Returns"]
    assert sections("gerg_z")["Range"].startswith("60 to 700 K; 0 to 700 bara")
    assert "Kunz and Wagner" in sections("gerg_z")["Source"]


def test_an_editor_shows_the_same():
    definitions = [n for n in ast.parse(api_stub.STUB.read_text("utf-8")).body if isinstance(n, ast.FunctionDef)]
    shown = {node.name: text.strip() for node in definitions if (text := ast.get_docstring(node))}
    assert shown == {name: inspect.getdoc(getattr(xg, name)) for name in xg.__all__}


def test_a_new_function_must_have_a_range_and_a_source():
    with pytest.raises(TypeError, match="needs a model, or a scope"):
        cell_function()
