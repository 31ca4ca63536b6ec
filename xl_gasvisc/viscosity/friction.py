"""Friction theory: eta = eta0 + sum of terms in the repulsive and attractive pressures of a cubic equation.

The one-parameter model is Quinones-Cisneros, Zeberg-Mikkelsen and Stenby's, Fluid Phase Equilib. 178 (2001) 1; the
light-gas form is the same authors', Ind. Eng. Chem. Res. 40 (2001) 3848. Their units are bar and micropoise.
"""

from collections.abc import Iterator

import numpy as np

from ..constants import BAR, CM3, MICROPOISE, R
from ..eos.cubic import CUBICS, PR, takes_liquid_root
from ..fluids.averages import as_columns, mole_sum, weighted_mean
from ..fluids.mixture import Fluid, Fluids, Mixture
from ..model import PHASE, BadOptions, Choice, Model, NoAnswer, Number, Remark, Status, Validity
from ..numerics.elementwise import Array, Mask
from . import dilute
from .dense_gas import viscosity_scale

UNTUNED_KC = 7.9483  # modified Uyehara-Watson

_ATTRACTIVE = {  # ka_c, a00, a10, a11, a20, a21, a22
    "pr": (-0.140464, -0.0489197, 0.270572, -0.000110473, -0.0448111, 4.08972e-05, -5.79765e-09),
    "srk": (-0.165302, -0.114804, 0.246622, -0.000115648, -0.0394638, 4.18863e-05, -5.91999e-09),
}
_REPULSIVE = {
    "pr": (0.0119902, -0.357875, 0.637572, -6.02128e-05, -0.079024, 3.72408e-05, -5.6561e-09),
    "srk": (0.00699574, -0.315903, 0.566713, -0.00010086, -0.0729995, 5.17459e-05, -5.68708e-09),
}
_QUADRATIC = {"pr": (0.000855115, 1.3729e-08), "srk": (0.00126358, 1.35994e-08)}  # krr_c, rr21

# Characteristic critical viscosities as tabulated in Equinor's NeqSim.
_CRITICAL_VISCOSITY = {"C1": 152.93, "C2": 217.56, "C3": 249.73, "iC4": 271.15, "nC4": 257.68, "iC5": 275.07}
_CRITICAL_VISCOSITY |= {"nC5": 258.65, "nC6": 257.84, "CO2": 376.87, "N2": 174.17}
_LIGHT = {"H2": (-0.00185308, -0.332575, 0.000135146), "C1": (0.0731796, -0.382909, 6.63615e-05)}  # kr, ka, krr

# Our own fits to pure fluids, not published values: tools/fitting/friction_constants.py.
OWN_CRITICAL_VISCOSITY = {"H2S": 324.0, "Toluene": 304.4}
OWN_LIGHT = {
    "N2": (0.073225, -0.79544, 0.00015448),
    "Ar": (0.08539, -0.82039, 0.00011764),
    "O2": (0.090128, -0.60316, 9.8188e-05),
}
_MOST_HYDROGEN = 0.05  # our own limit for the general form, which is 40 % off for pure hydrogen


def pressures(mix: Mixture, eos: str, p_pa: Array, t_k: Array, liquid: Array) -> tuple[Array, Array]:
    """The repulsive and the attractive pressure, in bar."""
    cubic = CUBICS[eos]
    repulsive = R * t_k / (cubic.volume(mix, p_pa, t_k, liquid) - mix.mean(cubic.covolumes(mix))) / BAR
    return repulsive, p_pa / BAR - repulsive


def coefficients(mix: Mixture, eos: str, t_k: Array) -> tuple[Array, Array, Array]:
    """The reduced ka, kr and krr: a row a component, a column a state."""
    cold = as_columns(mix.tc_k) / t_k - 1
    psi = as_columns(R * mix.tc_k / mix.pc_pa / CM3)
    growth = np.exp(cold)
    square = growth * growth
    ka, kr = (
        c + c00 * cold + (c10 + c11 * psi) * (growth - 1) + (c20 + psi * (c21 + c22 * psi)) * (square - 1)
        for c, c00, c10, c11, c20, c21, c22 in (_ATTRACTIVE[eos], _REPULSIVE[eos])
    )
    krr_c, rr21 = _QUADRATIC[eos]
    return ka, kr, krr_c + rr21 * psi * (square * np.e**2 - 1) * cold * cold


def critical_viscosities(mix: Mixture, kc: float) -> Array:
    """Tabulated, else by the n-alkane formula, else by Uyehara-Watson, whose constant is `kc` for C7+ fractions."""
    pc_bar, tabulated = mix.pc_pa / BAR, _CRITICAL_VISCOSITY | OWN_CRITICAL_VISCOSITY
    general = np.where(mix.heavy, kc, UNTUNED_KC) * viscosity_scale(mix.mw, mix.tc_k, pc_bar)
    is_alkane = np.reshape([part.family == "n-alkane" for part in mix.parts], mix.mw.shape)
    known = np.reshape([tabulated.get(part.key, 0.0) for part in mix.parts], mix.mw.shape)
    return np.where(known > 0, known, np.where(is_alkane, 0.597556 * pc_bar * mix.mw**0.601652, general))


def viscosity(
    gas: Fluid | Fluids,
    p_pa: Array,
    t_k: Array,
    eos: str = "pr",
    form: str = "general",
    phase: str = "auto",
    kc: float = UNTUNED_KC,
) -> Array:
    """In the light form, a component without constants of its own keeps its general term: our own extension."""
    if form == "light" and eos != "pr":
        raise BadOptions("form=light has constants for eos=pr only")
    refused = _check_hydrogen(gas, form)
    mix = gas.mixture(eos)
    repulsive, attractive = pressures(mix, eos, p_pa, t_k, takes_liquid_root(gas, p_pa, t_k, phase))
    ka, kr, krr = coefficients(mix, eos, t_k)
    pc_bar = as_columns(mix.pc_pa / BAR)
    friction = (ka * attractive + (kr + krr * repulsive / pc_bar) * repulsive) / pc_bar
    friction *= as_columns(critical_viscosities(mix, kc))
    pure = dilute.chung(mix, t_k)
    if form == "general":
        eta0 = np.exp(mole_sum(mix.x, np.log(pure)))
    else:
        for i, part in enumerate(mix.parts):
            if constants := (_LIGHT | OWN_LIGHT).get(part.key):
                k_r, k_a, k_rr = constants
                friction[i] = k_r * repulsive + k_a * attractive + k_rr * (mix.tc_k[i] / t_k * repulsive) ** 2
                pure[i] = dilute.light_gas(part.key, t_k)
        eta0 = np.where(_is_subcritical(gas, p_pa, t_k), np.nan, dilute.wilke(mix, pure))
    return np.where(refused, np.nan, eta0 + weighted_mean(mix.x, mix.mw**-0.30, friction) * MICROPOISE)


def _check_hydrogen(gas: Fluid | Fluids, form: str) -> Mask:
    """A mask of the `Fluids` that have too much hydrogen or helium. For a single `Fluid`, that raises NoAnswer."""
    refused = gas.fraction("He", *(("H2",) if form == "general" else ())) > _MOST_HYDROGEN
    if isinstance(gas, Fluid) and refused:
        raise NoAnswer("friction theory is not for helium, and needs form=light for hydrogen. GAS_VISC takes both")
    return refused


def _is_subcritical(gas: Fluid | Fluids, p_pa: Array, t_k: Array) -> Array:
    return PR.has_loop(*PR.reduced(gas.mixture("pr"), p_pa, t_k))


def remarks(
    gas: Fluid, p_pa: Array, t_k: Array, form: str = "general", kc: float | None = None, **_: str
) -> Iterator[Remark]:
    _check_hydrogen(gas, form)
    mix = gas.mixture("pr")
    if form == "light":
        yield Remark(
            _is_subcritical(gas, p_pa, t_k), "form=light is for supercritical gases. Use form=general", Status.ERROR
        )
        others = 1 - gas.fraction(*_LIGHT, *OWN_LIGHT)
        yield Remark(
            others > 0.01, "form=light is untested for gases other than H2, C1, N2, Ar and O2", Status.OUT_OF_RANGE
        )
    else:
        tc_k, pc_pa = mix.pseudo_critical()
        yield Remark(
            gas.fraction("H2", "He") > 0.01,
            "the general form does not suit hydrogen: use form=light",
            Status.INACCURATE,
        )
        yield Remark(
            (t_k > 1.5 * tc_k) & (p_pa > 10 * pc_pa),
            "the general form is weak for light gas at high pressure",
            Status.INACCURATE,
        )
    yield Remark(gas.fraction("H2O") > 0.05, "friction theory has no constants for water", Status.INACCURATE)
    yield Remark(
        kc is not None and not mix.heavy.any(),
        "kc has no effect, since the fluid has no C7+ fraction",
        Status.CHECK_INPUT,
    )


MODEL = Model(
    "friction theory",
    viscosity,
    "viscosity",
    Validity((200.0, 1000.0), (0.0, 1000 * BAR)),
    "Quinones-Cisneros, Zeberg-Mikkelsen and Stenby (2001). The constants of H2S and toluene, and the light-gas ones "
    "of N2, Ar and O2, are our own fits",
    {
        "eos": Choice(("pr", "srk")),
        "form": Choice(("general", "light")),
        "phase": PHASE,
        "kc": Number(UNTUNED_KC, 0.1, 200.0),
    },
    remarks,
    linear=True,
    takes_many=True,
)
