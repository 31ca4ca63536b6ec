"""Gases as laboratories would paste them into the report, and the means to do so.

But for NS-1 they are made up for the tests, and so are their "measurements".
"""

from functools import cache

from xl_gasvisc import udfs
from xl_gasvisc.answers.report import example
from xl_gasvisc.templates import CHECKOUT

from ..support import NS_1, column, one
from .engines import load

REPORT = CHECKOUT / "pvt_report.xlsx"
CLEARED = dict.fromkeys(("in_dew", "in_well", "in_stages"), ())
CLEARED |= {f"in_stage_{name}": () for name in ("source", "p", *example.STAGE_RESULTS)}
DETAILS = {
    "in_laboratory": "Test laboratory",
    "in_client": "Test client & <partners>",
    "in_report": "T-0001",
    "in_date": "20 December",
    "in_prepared": "The analyst",
}

PIPELINE = [
    ("Component", "Mole %"),
    *zip(
        ("Methane", "Ethane", "Propane", "i-Butane", "n-Butane", "Nitrogen", "Carbon dioxide", "C6+"),
        (92.1, 4.2, 0.9, 0.12, 0.15, 1.5, 1.0, 0.03),
        strict=True,
    ),
    ("Total", 100),
]
SOUR = [  # two gases, of which the second is the sample
    ("Component", "Sweetened, mole %", "Well stream, mole %"),
    *zip(("H2S", "CO2", "N2", "C1", "C2", "C3"), (0, 1, 2, 93, 3, 1), (18, 7, 1.5, 70.5, 2.2, 0.8), strict=True),
]
_LIGHT = {"N2": 0.6, "CO2": 2.5, "C1": 74.0, "C2": 7.5, "C3": 3.6, "iC4": 0.7, "nC4": 1.4, "iC5": 0.55, "nC5": 0.6}
_NAMED = (
    *("neo-Pentane", "2,2-Dimethylbutane", "2,3-Dimethylbutane", "2-Methylpentane", "3-Methylpentane", "n-Hexane"),
    *("Cyclopentane", "Methylcyclopentane", "Cyclohexane", "Benzene", "Methylcyclohexane", "Toluene", "Ethylbenzene"),
    *("m-Xylene", "p-Xylene", "o-Xylene", "Ethylcyclohexane", "1,2,4-Trimethylbenzene"),
)
_CUTS = [(f"C{n}", round(1.26 * 0.8 ** (n - 7), 5), 14 * n - 4) for n in range(7, 49)]
CONDENSATE = [
    ("Reservoir fluid",),
    ("Component", "Mole %", "MW"),
    *_LIGHT.items(),
    *((name, 0.125) for name in _NAMED),
    *_CUTS,
    ("C49+", 0.0006, 750),
]

CASES = {
    "pipeline": CLEARED
    | DETAILS
    | {
        "in_sample": "Pipeline gas",
        "in_composition": PIPELINE,
        "in_t": 100,
        "in_psc": 14.73,
        "in_p": column(14.7, None, *range(200, 1401, 200)),
        "in_measured_source": "Made up for a test",
        "in_measured_p": column(1000, 400, 1400),
        "in_measured": column(0.0133, 0.0121, 0.0143),
    },
    "sour": CLEARED
    | {
        "in_sample": "Sour gas",
        "in_composition": SOUR,
        "in_column": "C",
        "in_method": "BNS",
        "in_t": 220,
        "in_p": column(*range(500, 6001, 500)),
        "in_p_unit": "psig",
        "in_gauge": "gauge",
    },
    "condensate": CLEARED
    | DETAILS
    | {
        "in_sample": "Condensate of 70 components",
        "in_composition": CONDENSATE,
        "in_units": "metric",
        "in_t": 120,
        "in_t_unit": "°C",
        "in_dew": 380.125,
        "in_dew_unit": "bara",
        "in_tune": "no",
        "in_tsc": 20,
        "in_tsc_unit": "°C",
        "in_p": column(*range(880, 99, -20)),
        "in_p_unit": "bara",
        "in_cce_liquid": column(*[None] * 28, 7.5, None, None, None, None, 12.5),
        "in_stage_p": [[350, 280, 210, 140, 70]],
        "in_stage_p_unit": "bara",
        "in_model": "LBC",
        "in_measured_source": "Made up for a test",
        "in_measured_p": column(600, 520, 440, 400, 250),
        "in_measured_p_unit": "bara",
        "in_measured": column(0.058, 0.053, 0.047, 0.044, 0.026),
    },
    "hydrogen": CLEARED
    | {
        "in_sample": "Hydrogen blend",
        "in_composition": [("Component", "Mole %"), ("H2", 20), ("C1", 74), ("C2", 4), ("C3", 1), ("N2", 1)],
        "in_units": "metric",
        "in_gauge": "gauge",
        "in_t": "10 °C",
        "in_p": column(0, 16, "40", "7 MPag", 100),
        "in_p_unit": "barg",
    },
    "CO2": CLEARED
    | {
        "in_sample": "CO2 stream",
        "in_composition": [("Component", "Mole %"), ("CO2", 98), ("N2", 1.5), ("C1", 0.5)],
        "in_units": "metric",
        "in_t": 15,
        "in_t_unit": "°C",
        "in_p": column(150, 120, 100, 85, 70, 58, 55, 50, 40, 20),
        "in_p_unit": "bara",
    },
    "NS-1": {},
}


def block(workbook, name):
    [(sheet, address)] = workbook.defined_names[name].destinations
    cells = workbook[sheet][address]
    return cells if isinstance(cells, tuple) else ((cells,),)


def read(workbook, name):
    """A named block's values in reading order, less the empty ones."""
    return [cell.value for row in block(workbook, name) for cell in row if cell.value not in (None, "")]


def filled(source, target, **inputs):
    """Each named block is cleared, and then given its rows or its one value."""
    workbook = load(source)
    for name, rows in inputs.items():
        cells = block(workbook, name)
        for cell in (cell for row in cells for cell in row):
            cell.value = None
        for r, row in enumerate(rows if isinstance(rows, list | tuple) else [[rows]]):
            for c, value in enumerate(row):
                cells[r][c].value = value
    workbook.save(target)
    return target


def of_the_gas(function, pressures, options, t, fluid, units):
    """The whole fluid's down to the dew point, and then the equilibrium gas's."""
    dew = one(udfs.PVT_PSAT(t, fluid, units, options)) * (1 - 1e-7)
    gases = (fluid if p >= dew else udfs.PVT_PHASE(p, t, fluid, units, options) for p in pressures)
    return [[one(function(float(p), t, gas, units=units))] for p, gas in zip(pressures, gases, strict=True)]


@cache
def ns_1_tuned():
    """The options that match the example to its depletion."""
    rows = zip(example.STAGE_PRESSURES_PSIA, *example.STAGE_RESULTS.values(), strict=True)
    cvd = [["p", "Produced (mol %)", "Liquid (%)", "Gas Z"], *map(list, rows)]
    return udfs.PVT_TUNE(280.0, NS_1, None, cvd, None, "psat=6764.7; kind=dew")[0][1]
