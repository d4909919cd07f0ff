"""Expressions, units, number format, and the sheet with its blocks. Knows no engineering."""

from calcdoc.sheet.blocks import Caution, Column, Reference, Status
from calcdoc.sheet.sheet import SCRATCH, Cell, Section, Sheet
from calcdoc.sheet.terms import (
    PI,
    ZERO,
    Leaf,
    Quantity,
    Term,
    Value,
    ceil,
    constant,
    log10,
    maximum,
    minimum,
    plus,
    sqrt,
    total,
)
from calcdoc.sheet.text import Text, prose

__all__ = [
    "PI",
    "SCRATCH",
    "ZERO",
    "Caution",
    "Cell",
    "Column",
    "Leaf",
    "Quantity",
    "Reference",
    "Section",
    "Sheet",
    "Status",
    "Term",
    "Text",
    "Value",
    "ceil",
    "constant",
    "log10",
    "maximum",
    "minimum",
    "plus",
    "prose",
    "sqrt",
    "total",
]
