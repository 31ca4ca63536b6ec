"""A deck's lines, and its numbers as a simulator takes them."""

import numpy as np

import xl_gasvisc as xg

LEAN, LEAN_PSIA = "C1=93.5; C2=4; C3=2; C7+[120,0.76]=0.5", range(250, 5001, 250)  # its Rs falls near the dew point


def lines_of(*arguments, **named):
    return [line for [line] in xg.gas_deck(*arguments, **named)]


def comments(lines):
    return " ".join(" ".join(line[2:] for line in lines if line.startswith("--")).split())


def records(lines, keyword):
    """The items of each record, with NaN for a default."""
    data = [line for line in lines[lines.index(keyword) + 1 :] if not line.startswith("--")]
    end = next((n for n, line in enumerate(data) if line.isalpha()), len(data))
    texts = " ".join(data[:end]).replace("1*", "nan").split("/")
    return [np.array(text.split(), float) for text in texts if text.strip()]


def saturated(lines, keyword):
    """The four columns of PVTG or PVTO, in the first row of each record."""
    return np.array([record[:4] for record in records(lines, keyword)]).T
