"""As much of Excel's objects as xlwings asks for when its own add-in imports or calls our functions.

A `Link` for that add-in takes two more requests. {"import": module} presses Import Functions, and its value is the VBA
and the wizard's help. {"call": [module, function, values]} is a wrapper's call, where a value may be {"range": {...}},
the arguments of `Range`.
"""

from datetime import UTC, datetime, timedelta
from decimal import Decimal
from pathlib import Path

RANGE_IID = "{00020846-0000-0000-C000-000000000046}"  # by which xlwings knows a Range
MACRO_OPTIONS = (  # the method's name, then those of its parameters
    "MacroOptions Macro Description HasMenu MenuText HasShortcutKey ShortcutKey Category StatusBar HelpContextID "
    "HelpFile ArgumentDescriptions"
)


class Thing:
    """Its members that begin with a capital are the ones that COM sees."""

    def __init__(self, **members):
        vars(self).update(members)


class Application(Thing):
    """Its first member must be MacroOptions."""


class Workbook(Thing):
    def __init__(self):
        self.imported = {"vba": None, "help": {}}
        application = Application(MacroOptions=self._describe, Version="16.0", Hwnd=0)
        modules = Thing(Item=lambda name: name, Remove=lambda module: None, Import=self._import)
        sheets = Thing(Count=0)
        super().__init__(
            Name="gas.xlsm", Application=application, VBProject=Thing(VBComponents=modules), Worksheets=sheets
        )

    def _import(self, path):
        self.imported["vba"] = Path(path).read_text("ascii")

    def _describe(self, macro, description, *others):
        self.imported["help"][macro.partition("!")[2]] = [description, *others[-1]]


class Range(Thing):
    def __init__(self, values, areas=1, cells=1, number_format="General"):
        value2 = received(values)
        super().__init__(
            Value2=value2,
            Value=_by_format(value2, number_format),
            Areas=Thing(Count=areas),
            CountLarge=cells,
            Worksheet=Thing(Parent=Workbook()),
            Row=1,
            Column=1,
            Rows=Thing(Count=1),
            Columns=Thing(Count=1),
        )


def _by_format(value, number_format):
    """What `Value` gives, as Microsoft describes it: a Currency, which has four decimals, or a Date."""
    if "$" in number_format:
        return round(Decimal(value), 4)
    return datetime(1899, 12, 30, tzinfo=UTC) + timedelta(value) if "yy" in number_format else value


def received(value):
    """What pywin32 makes of a VARIANT."""
    if not isinstance(value, dict):
        return value
    if "scode" in value:
        return value["scode"]
    items = tuple(map(received, value["items"]))
    (lower, upper), *other_dimensions = value["bounds"]
    height = upper - lower + 1
    return tuple(items[row::height] for row in range(height)) if other_dimensions else items
