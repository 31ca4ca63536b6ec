"""The Notes page: the estimates, the methods that were used, and their measured accuracy."""

import math
from collections.abc import Sequence

from ...cells.units import read_units
from ...udfs import FUNCTIONS
from ..expressions import quoted
from . import units
from .page import LEFT, Column, Page
from .sample import Sample
from .states import VISCOSITIES, Z
from .working import has

# The mean absolute deviations of docs/reference/accuracy.md, in %: Z of natural and sour gases; viscosity of two sets.
ACCURACY = {
    "GERG": ("0.1", "1.0", "1.9", "1.1"),
    "BNS": ("0.8", "1.3", "5.5", "4.0"),
    "DAK": ("0.4", "1.3", "12", "56"),
}
_WRAPPED = LEFT | {"text_wrap": True}
_Z = "Mean deviation from measured Z: {} % for five natural gases, and {} % for 85 sour gases."
_METHODS = {
    "GERG": (
        "GERG-2008: Kunz and Wagner (2012), ISO 20765-2. Hydrocarbons that it lacks are mapped onto its alkanes, "
        "keeping the molar mass. {}",
        "GAS_VISC: residual entropy scaling on GERG-2008, fitted to pure fluids only. Mean deviation: {} % in a blind "
        "test on methane with hydrogen, and {} % for the binary mixtures that guided its mixing rules.",
    ),
    "BNS": (
        "BNS, a five-component Peng-Robinson equation: Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS. {} It was "
        "fitted to data that include those 85 sour gases.",
        "The viscosity of BNS. Mean deviation: {} % for methane with hydrogen, and {} % for a wider set of binary "
        "mixtures of methane.",
    ),
    "DAK": (
        "Dranchuk and Abou-Kassem (1975), with the pseudo-critical constants of Sutton (1985) and Wichert and Aziz "
        "(1972). Density, Bg, cg and pseudopressure follow from that Z. {}",
        "Lee, Gonzalez and Eakin (1966), for sweet gas. Mean deviation: {} % for methane with propane, and {} % for "
        "methane with much CO2.",
    ),
}
_UNCHECKED = " It has not been checked against measurements of a natural gas, sour gas or condensate."
_SUMMARY = (
    "The composition is normalised to 100 %. Heating values and the Wobbe index are of the dry ideal gas at the "
    "standard conditions, and those of a cut are estimated from its molar mass and density. The pseudo-critical "
    "constants are mole averages. Pressures are absolute: a gauge pressure had 1 atm added."
)
PHASES = (
    "Peng-Robinson (1976), without any water, and with a plus fraction split by Pedersen's method. A measured dew "
    "point is matched by one interaction coefficient. For one measured depletion, the liquid was then within 2.7 % of "
    "the cell's volume, and gas Z 1.1 % off on average. No measured expansion or phase viscosity has been compared."
)
_UNMATCHED = (
    "None was measured, so the phases are only an estimate, and their rows are marked inaccurate. Unmatched dew points "
    "have been up to 17 % off, and those of very lean gases more."
)
FORCED = "an unreasonable"  # in GAS_CHECK's words, which are for the laboratory and not for its client
_FORCED = "It took an unusually large adjustment to match it, so the phases are in doubt."
_ONE_PHASE = "Peng-Robinson (1976) finds no dew point at this temperature."
_MODELS = (
    "GAS_VISC: entropy scaling on GERG-2008. BNS: Burgoyne, Nielsen and Stanko (2025). LGE: Lee, Gonzalez and Eakin "
    "(1966). Pedersen: Pedersen and Fredenslund (1987). LBC: Lohrenz, Bray and Clark (1964). Friction: "
    "Quinones-Cisneros, Zeberg-Mikkelsen and Stenby (2001). A dash is a state or gas that a model does not cover."
)
_STATUS = (
    "OK: nothing beyond the estimates on this page. A tinted row has two phases, and its gas values are of the "
    "equilibrium gas. Out of range: the method was not validated there. Inaccurate: it is known to be poor there. "
    "Check input: an input is in doubt. Every value that is not called measured is calculated."
)


def _ranges(sample: Sample, functions: Sequence[str]) -> str:
    """A formula for a sentence on the range of the chosen one of `functions`, in the report's units."""

    def sentence(function: str, system: str) -> str:
        model, of = FUNCTIONS[function].model, read_units(system).of
        assert model is not None
        (cold, hot), (_, highest) = model.validity.t_k, model.validity.p_pa
        if math.isinf(hot):
            return f" Its range is {model.validity.words}."
        t, p = of["temperature"], of["pressure"]
        temperatures = f"{t.from_si(cold):.0f} to {t.from_si(hot):.0f} {t.name}"
        return f" Its range is {temperatures}, up to {p.from_si(highest):.0f} {p.name}."

    field, metric = (
        sample.work.constants("Ranges", [sentence(function, system) for function in functions])
        for system in ("psia F", "bara C")
    )
    return units.by_system(f"INDEX({field},{sample.method})", f"INDEX({metric},{sample.method})")


def add_notes(sample: Sample, tuning: str) -> None:
    work = sample.work
    z = work.constants("Z", [texts[0].format(_Z.format(*ACCURACY[name][:2])) for name, texts in _METHODS.items()])
    viscosity = work.constants(
        "Viscosity", [texts[1].format(*ACCURACY[name][2:]) + _UNCHECKED for name, texts in _METHODS.items()]
    )
    forced = f'IF({has(FORCED, sample.psat_check)},{quoted(_FORCED)},"")'
    texts = work.constants("Notes", (_SUMMARY, PHASES, _UNMATCHED, _ONE_PHASE, _MODELS, _STATUS))
    summary, phases, unmatched, one_phase, models, status = (texts[n] for n in range(texts.height))
    reading = f'UPPER(MID({sample.reading},10,1))&MID({sample.reading},11,255)&"."'
    notes = {
        "Estimates for this sample": f'IF({sample.reading}="OK","",{reading})',
        "Composition and summary": summary,
        "Z, density, Bg, cg": f"INDEX({z},{sample.method})&{_ranges(sample, Z)}",
        "Viscosity": f"INDEX({viscosity},{sample.method})&{_ranges(sample, VISCOSITIES)}",
        "Phases": f'IF({sample.has_phases},{phases},IF({sample.is_dry},{one_phase},""))',
        "Dew point": f'IF({sample.has_phases},IF({sample.is_matched},{forced},{unmatched}),"")',
        "Models compared": f'IF({sample.pages["Viscosity"]},{models},"")',
        "Tuned model": tuning,
        "Status": status,
    }
    titles, said = work.listing("Titles", [*map(quoted, notes)]), work.listing("Notes", [*notes.values()])
    page = Page(sample, "Notes", '"Notes and methods"', (125, 515), "1=1")
    columns = [Column("", titles, _WRAPPED | {"bold": True}), Column("", said, _WRAPPED)]
    page.rows(columns, work.positions("Notes", len(notes), lambda n: f"LEN({said[n]})>0"), 64.5)
