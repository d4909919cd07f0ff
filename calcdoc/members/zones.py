"""The elevation of a beam or column with its hoop zones, in mm."""

import numpy as np

from calcdoc.inputs.bars import Bars
from calcdoc.sheet.figures import Area, Dimension, Drawing, Label, Line, Shape, rectangle
from calcdoc.sheet.numbers import show


def hoop_zones(length: float, depth: float, zone: float, ends: Bars, middle: Bars, first: float) -> Drawing:
    """`first` is the distance of the first hoop from each face."""
    inset, seat = depth * 0.1, depth * 0.6
    drawn: list[Shape] = [Area(rectangle(x, -0.25 * depth, x + seat, 1.25 * depth), "solid") for x in (-seat, length)]
    drawn.append(Area(rectangle(0, 0, length, depth), "concrete"))
    close = np.arange(first, zone + 1e-6, ends.spacing or zone)
    inner = np.linspace(
        close[-1], length - close[-1], int(np.ceil((length - 2 * close[-1]) / (middle.spacing or zone))) + 1
    )
    drawn += [
        Line(((float(x), inset), (float(x), depth - inset)), "fine_bar")
        for x in (*close, *inner[1:-1], *length - close)
    ]
    drawn += [Line(((-seat * 0.8, y), (length + seat * 0.8, y)), "bar") for y in (inset, depth - inset)]
    for start, end, bars in (0, zone, ends), (zone, length - zone, middle), (length - zone, length, ends):
        if end > start:
            drawn.append(Label(((start + end) / 2, depth * 1.25), str(bars), "above"))
            drawn.append(Dimension((start, 0), (end, 0), -max(0.6 * depth, 0.06 * length), show(end - start)))
    return Drawing("", tuple(drawn))
