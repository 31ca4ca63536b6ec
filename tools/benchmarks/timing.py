"""Timing two pieces of work against each other, on a machine that may be doing other things."""

import gc
import multiprocessing
import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple


class Row(NamedTuple):
    """One line of the performance page. `measured` is our figure, then theirs."""

    work: str
    against: str
    measured: Sequence[float]
    target: float | None = None  # the least ratio of theirs to ours that we aim for
    unit: str = "s"

    @property
    def ratio(self) -> float:
        return self.measured[1] / self.measured[0]

    def cells(self) -> list[str]:
        target = "" if self.target is None else f"{self.target:.2g}" if self.target < 10 else f"{self.target:.0f}"
        verdict = "" if self.target is None else "met" if self.ratio >= self.target else "**missed**"
        ratio = f"{self.ratio:.2g}" if self.ratio < 9.95 else f"{self.ratio:,.0f}"
        return [self.work, self.against, *map(self._show, self.measured), ratio, target, verdict]

    def _show(self, value: float) -> str:
        if self.unit != "s":
            return f"{value:.0f} {self.unit}"
        scale, unit = next((scale, unit) for scale, unit in ((1, "s"), (1e-3, "ms"), (1e-6, "µs")) if value >= scale)
        return f"{value / scale:.3g} {unit}"


Benchmark = Callable[[], Row | None]  # it gives None if it cannot be run on this machine


def run_alone(benchmark: Benchmark) -> Row | None:
    """Run it in a new process, which imports only its module. Earlier work would leave memory and caches warm."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(benchmark).result()


def best_times(*works: Callable[[], object], rounds: int = 5) -> list[float]:
    """The best time of each, taken in turns so that a busy spell hits all alike."""
    best = [float("inf")] * len(works)
    for _ in range(rounds):
        for n, work in enumerate(works):
            start = time.perf_counter()
            result = work()
            gc.collect(0)  # the collector's first look at the result counts as part of making it
            best[n] = min(best[n], time.perf_counter() - start)
            del result
    return best


def in_new_process(code: str) -> float:
    """The number that `code` prints. xlwings' optional imports are hidden, as in a user's private environment."""
    hide = "import sys; sys.modules.update(dict.fromkeys(['pandas', 'matplotlib', 'PIL', 'plotly', 'polars']))\n"
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}  # pip compiles what it installs
    done = subprocess.run([sys.executable, "-c", hide + code], check=True, capture_output=True, env=environment)
    return float(done.stdout)
