"""Us against ourselves: arrays against single calls, and how time and memory grow."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from tools.benchmarks.inputs import TABLE, as_cells, states, unread
from tools.benchmarks.timing import Row, best_times, in_new_process
from xl_gasvisc import udfs

_IN_STEP = 1 / 1.5  # the time for a row may grow by half


def arrays() -> Row:
    """Every function is timed, and the one that gains least is shown."""
    return min(_arrays(), key=lambda row: row.ratio)


def _arrays() -> Iterator[Row]:
    p, t = states(10_000)
    cells, singles = as_cells(p, t), list(zip(p.tolist(), t.tolist(), strict=True))[::20]
    for function in udfs.FUNCTIONS.values():
        if function.model and not function.name.endswith("_STEPS"):
            skip, call = function.arguments[0].name != "p", function.call
            array, some = best_times(
                partial(call, *cells[skip:], TABLE),
                partial(_one_by_one, call, [state[skip:] for state in singles]),
                rounds=3,
            )
            yield Row(
                f"10,000 states as one array, at worst (`{function.name}`)",
                "500 single calls, times 20",
                (array, 20 * some),
                20,
            )


def _one_by_one(call: Callable[..., object], points: Iterable[Sequence[float]]) -> list[object]:
    return [call(*point, TABLE) for point in points]


def more_rows(name: str, gas: object) -> Row:
    few, many, call = as_cells(*states(100_000)), as_cells(*states(1_000_000)), getattr(udfs, name)
    large, small = best_times(partial(call, *many, gas), partial(call, *few, gas), rounds=3)
    return Row(f"`{name}`, 1,000,000 rows", "100,000 rows, times 10", (large, 10 * small), _IN_STEP)


def more_gases() -> Row:
    names, amounts = zip(*TABLE, strict=True)
    logs = [(names, *((amounts[0] + n / count, *amounts[1:]) for n in range(count))) for count in (10_000, 1000)]
    works = [unread(partial(udfs.GAS_VISC, *as_cells(*states(len(log) - 1)), log)) for log in logs]
    large, small = best_times(*works, rounds=3)
    return Row("`GAS_VISC`, 10,000 gases in one table", "1,000, times 10", (large, 10 * small), _IN_STEP)


def memory(name: str, gas: object) -> Row | None:
    """The peak of the whole process, with the input cells and the result."""
    if sys.platform != "linux":
        return None
    peak = in_new_process(
        "from xl_gasvisc import udfs\n"
        "p, t = (tuple((100 + n * step,) for n in range(1_000_000)) for step in (1e-2, 2e-4))\n"
        f"rows = udfs.{name}(p, t, {gas!r})\n"
        "print(next(line.split()[1] for line in open('/proc/self/status') if line.startswith('VmHWM')))"
    )
    return Row(f"`{name}`, 1,000,000 rows of p and t: peak memory", "our limit", (peak * 1024 / 1e6, 500), 1, "MB")
