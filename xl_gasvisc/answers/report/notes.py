"""The Notes page: the estimates, the methods that were used, and their measured accuracy."""

import math

from ...engine import phase_accuracy
from ...model import Model, Status
from .measurements import LIMITS
from .parts import Report, in_pieces
from .sample import Sample

# The mean absolute deviations of docs/reference/accuracy.md, in %: Z of natural and sour gases; viscosity of two sets.
ACCURACY = {
    "GERG": ("0.1", "1.0", "1.9", "1.1"),
    "BNS": ("0.8", "1.3", "5.5", "4.0"),
    "DAK": ("0.4", "1.3", "12", "56"),
}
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
    "constants are mole averages. Gauge and absolute pressure differ by 1 atm."
)
_PHASES = "Peng-Robinson (1976), without any water, and with a plus fraction split by Pedersen's method. "
_PHASE_ERRORS = [f"with no measurement it is {phase_accuracy.UNMATCHED}", phase_accuracy.MATCHED, phase_accuracy.TUNED]
_LIQUID = (
    "By Pedersen, and for a liquid with little C7+ partly or wholly by GAS_VISC. It is not tuned, and no measured "
    "viscosity of an equilibrium phase has been compared."
)
_MODELS = (
    "GAS_VISC: entropy scaling on GERG-2008. BNS: Burgoyne, Nielsen and Stanko (2025). LGE: Lee, Gonzalez and Eakin "
    "(1966). Pedersen: Pedersen and Fredenslund (1987). LBC: Lohrenz, Bray and Clark (1964). Friction: "
    "Quinones-Cisneros, Zeberg-Mikkelsen and Stenby (2001). A dash is a state or gas that a model does not cover."
)
_STATUS = (
    "OK: nothing beyond the estimates on this page. A tinted row has two phases, and its gas values are of the "
    "equilibrium gas. Out of range: the method was not validated there. Inaccurate: it is known to be poor there, or "
    "is far from a measurement (over {z:g} % in Z, {volume:g} % in volume, {viscosity:g} % in viscosity or {liquid:g} "
    "points). Check input: an input is in doubt. Every value that is not called measured is calculated."
).format(**{quantity: limit for quantity, (_, limit, _) in LIMITS.items()})


def add_notes(report: Report, sample: Sample, viscosity_tuning: str) -> None:
    (of_z, of_viscosity), figures = _METHODS[sample.method_key], ACCURACY[sample.method_key]
    _, is_any, estimates = report.sample["reading"].partition("Warning: ")
    notes = {
        "Estimates for this sample": as_sentences([estimates] if is_any else []),
        "Composition and summary": _SUMMARY,
        "Z, density, Bg, cg": of_z.format(_Z.format(*figures[:2])) + _range(sample, sample.method.z),
        "Viscosity": of_viscosity.format(*figures[2:]) + _UNCHECKED + _range(sample, sample.method.viscosity),
        "Phases": _PHASES + as_sentences(_PHASE_ERRORS) if report.sample["print Envelope"] else "",
        "Match": _match(sample) if sample.match else "",
        "Liquid's viscosity": _LIQUID if report.sample["print CCE"] else "",
        "Models compared": _MODELS if report.sample["print Viscosity"] else "",
        "Tuned viscosity": viscosity_tuning,
        "Status": _STATUS,
    }
    report.parts["notes"] = [[title, *in_pieces(text)] for title, text in notes.items() if text]


def as_sentences(texts: list[str]) -> str:
    return " ".join(f"{text[:1].upper()}{text[1:]}." for text in texts)


def _match(sample: Sample) -> str:
    how = "The heavy end was tuned" if sample.tuning else "One interaction coefficient was matched"
    is_in_doubt = any(found.status > Status.OK for found in sample.fluid.findings)
    doubt = " The match or the analysis is in doubt, and the rows' status says so." if is_in_doubt else ""
    return f"{how}, as these options of the PVT_ functions give it: {sample.options}.{doubt}"


def _range(sample: Sample, model: Model) -> str:
    (cold, hot), (_, highest) = model.validity.t_k, model.validity.p_pa
    if math.isinf(hot):
        return f" Its range is {model.validity.words}."
    t, p = sample.units.of["temperature"], sample.units.of["pressure"]
    temperatures = f"{t.from_si(cold):.0f} to {t.from_si(hot):.0f} {t.name}"
    return f" Its range is {temperatures}, up to {p.from_si(highest):.0f} {p.name}."
