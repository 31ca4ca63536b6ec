"""A pytest plugin: a test skips, and says why, if it needs a test tool that this Python lacks. In CI it fails."""

import importlib.util
import os
import re
import tomllib
from pathlib import Path

import pytest

_PROJECT = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))["project"]


def _names(requirements):
    return {re.match(r"[\w-]+", requirement)[0] for requirement in requirements}


TOOLS = _names(_PROJECT["optional-dependencies"]["test"]) - _names(_PROJECT["dependencies"])


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _excused((yield), collector)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _excused((yield), item)


def _excused(report, node):
    if report.failed and os.environ.get("CI") != "true":
        for tool in TOOLS & set(re.findall(r"No module named '?(\w+)", report.longreprtext)):
            if not importlib.util.find_spec(tool):
                reason = f"Skipped: {tool} is not installed. It may have no wheel for this Python"
                report.outcome, report.longrepr = "skipped", (str(node.path), 1, reason)
    return report
