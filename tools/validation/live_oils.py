"""VISC_TUNE with psat=, on the studies that have an oil's viscosity above and below its bubble point.

Such a study has `oil_visc`: rows of `p` and `cP`.
"""

import json
from collections.abc import Iterable
from pathlib import Path

import xl_gasvisc as xg
from tools.pages import markdown_table

_LOWEST_PSIA = 100  # below this, a liberated oil is far from a flashed one
_MODELS = ("PEDERSEN", "LBC", "FRICTION")


def tuning_table(folders: Iterable[Path]) -> str:
    rows = []
    for path in sorted(path for folder in folders for path in folder.glob("studies/*.json")):
        study = json.loads(path.read_text("utf-8"))
        if measured := [(row["p"], row["cP"]) for row in study.get("oil_visc", ()) if row["p"] > _LOWEST_PSIA]:
            psia, cp = zip(*measured, strict=True)
            arguments = psia, study["T"], study["composition"], cp, None, f"psat={study['psat']}"
            fits = (dict(xg.visc_tune(model, *arguments)) for model in _MODELS)
            rows.append([f"{path.stem} ({len(cp)})", *(f"{fit['AAD after %']:.1f}" for fit in fits)])
    return (
        markdown_table(["AAD %", *(f"`{model}`" for model in _MODELS)], rows) if rows else "No oil was among the data."
    )
