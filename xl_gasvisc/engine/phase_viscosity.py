"""The viscosities of the phases in a PVT cell."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..eos.cubic import PR
from ..model import Finding, Model, NoAnswer, Status
from ..numerics.elementwise import Array
from ..phases.cuts import Cuts
from ..phases.experiments import Phase
from ..viscosity import cs2, entropy_scaling, free_volume, friction, labo, lbc, pedersen, prvis

LIQUID_MODELS = {
    "pedersen": pedersen.MODEL,
    "friction": friction.MODEL,
    "lbc": lbc.MODEL,
    "labo": labo.MODEL,
    "cs2": cs2.MODEL,
    "prvis": prvis.MODEL,
    "freevolume": free_volume.MODEL,
}


class Method(NamedTuple):
    """A viscosity model, and the options to run it with."""

    model: Model
    options: dict[str, Any] = {}  # noqa: RUF012


GAS_METHODS = (Method(entropy_scaling.MODEL), Method(pedersen.MODEL))


class Viscosities:
    """One phase's viscosity at each state where it is present, from the first of the `methods` that answers.

    `kind` is "gas" or "liquid". `pa_s` holds the results, and `used` the index of the method that gave each.
    """

    def __init__(
        self, cuts: Cuts, phase: Phase, kind: str, p_pa: Array, t_k: float, methods: tuple[Method, ...]
    ) -> None:
        self.cuts, self.x, self.kind, self.p_pa, self.t_k, self.methods = cuts, phase.x, kind, p_pa, t_k, methods
        self.pa_s, self.used = np.full(p_pa.shape, np.nan), np.zeros(p_pa.shape, int)
        fluids, t = cuts.fluids(phase.x), np.full(p_pa.shape, t_k)
        # A nearly pure phase has two roots. The model is then given phase=, so that it takes the right one.
        self.has_two_roots = np.not_equal(*PR.roots(*PR.reduced(fluids.mixture("pr"), p_pa, t)))
        for n, (model, options) in enumerate(methods):
            for two_roots in (False, True):
                index = np.flatnonzero((phase.moles > 0) & np.isnan(self.pa_s) & (self.has_two_roots == two_roots))
                self.used[index] = n
                try:
                    if index.size:
                        found = model.calculate(
                            fluids.take(index), p_pa[index], t[index], **options, **self._phase_option(two_roots)
                        )
                        self.pa_s[index] = np.where((found > 0) & (found < np.inf), found, np.nan)
                except NoAnswer:
                    continue

    def _phase_option(self, two_roots: bool) -> dict[str, str]:
        return {"phase": self.kind} if two_roots else {}

    def findings(self, n: int) -> Iterator[Finding]:
        """The warnings at one state. Those with `Status.ERROR` say why it has no value."""
        (model, options), state = self.methods[self.used[n]], (self.p_pa[n : n + 1], np.array([self.t_k]))
        if self.used[n]:
            yield Finding(f"the {self.kind} is beyond GAS_VISC, so its viscosity is Pedersen's", Status.OUT_OF_RANGE)
        try:
            phase = self._phase_option(self.has_two_roots[n])
            remarks = model.remarks(self.cuts.fluid(self.x[:, n]), *state, **options, **phase) if model.remarks else ()
            yield from (Finding(text, status) for where, text, status in remarks if np.any(where))
        except NoAnswer as reason:
            yield Finding(str(reason), Status.ERROR)
        limits = zip((self.p_pa[n], self.t_k), (model.validity.p_pa, model.validity.t_k), strict=True)
        if not all(low <= value <= high for value, (low, high) in limits):
            yield Finding(f"this state is outside the validated range of {model.title}", Status.OUT_OF_RANGE)
