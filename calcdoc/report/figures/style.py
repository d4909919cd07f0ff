"""What all figures share: ink, lettering and the place of a panel."""

from dataclasses import dataclass
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.ticker import FuncFormatter

from calcdoc.sheet.numbers import show
from calcdoc.sheet.symbols import glyphs
from calcdoc.sheet.text import Symbol, Text

POINTS_PER_MM = 72 / 25.4
INK, ACCENT, GREY = "#1a1a1a", "#17405f", "#8a8f94"
FONT_SIZE = 8.5
SETTINGS: dict[str, Any] = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": FONT_SIZE,
    "mathtext.fontset": "stix",
    "svg.hashsalt": "calcdoc",
    "axes.linewidth": 0.6,
    "grid.linewidth": 0.3,
    "grid.color": "#c9cdd1",
    "xtick.major.width": 0.5,
    "ytick.major.width": 0.5,
}


@dataclass(frozen=True)
class Box:
    """A part of the canvas, in points."""

    left: float
    bottom: float
    width: float
    height: float

    def inset(self, left: float = 0, bottom: float = 0, right: float = 0, top: float = 0) -> "Box":
        return Box(self.left + left, self.bottom + bottom, self.width - left - right, self.height - bottom - top)

    def axes(self, canvas: Canvas) -> Axes:
        width, height = canvas.get_size_inches() * 72
        return canvas.add_axes((self.left / width, self.bottom / height, self.width / width, self.height / height))


def lettering(text: Text) -> str:
    """Text for matplotlib, in which only our symbols are mathematics."""
    return "".join(
        _mathtext(part) if isinstance(part, Symbol) else part.replace("$", r"\$")
        for part in ([text] if isinstance(text, str) else text.parts)
    )


def _mathtext(symbol: Symbol) -> str:
    written = glyphs(symbol.name)
    base = rf"\mathrm{{{written.base}}}" if written.upright else written.base.replace("′", "'")
    return rf"${base}_\mathrm{{{written.subscript}}}$" if written.subscript else f"${base}$"


def tick_numbers() -> FuncFormatter:
    return FuncFormatter(lambda value, _: show(round(value, 10), 6))
