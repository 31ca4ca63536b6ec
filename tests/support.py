"""Fluids, cells and comparisons that several test files use."""

import pytest

from tools.reference.comparing import aad as aad
from tools.reference.comparing import column as column
from tools.reference.comparing import deviations as deviations
from tools.reference.fluids import CONDENSATES as CONDENSATES
from tools.reference.fluids import GAS_2 as GAS_2
from tools.reference.fluids import GAS_5 as GAS_5
from tools.reference.fluids import NS_1 as NS_1
from tools.reference.fluids import OIL as OIL
from tools.reference.fluids import PIPELINE as PIPELINE
from xl_gasvisc import udfs

NA, DIV0, SPILL = (-2146828288 + number for number in (2042, 2007, 2045))  # error cells, as COM delivers them


def one(rows):
    """The only cell of a result."""
    [[cell]] = rows
    return cell


def check(name, *args):
    return one(udfs.GAS_CHECK(name, *args))


def labelled(rows):
    return {row[0]: row[1] for row in rows}


def printed(text):
    """A published value, compared to within one unit of its last printed digit."""
    mantissa, _, exponent = text.partition("e")
    return pytest.approx(float(text), abs=10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2])), rel=0)
