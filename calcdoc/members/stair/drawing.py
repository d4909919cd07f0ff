"""The section of a stair, in mm."""

import math

from calcdoc.members.stair.model import StairInput
from calcdoc.sheet.figures import Area, Dimension, Drawing, Label, Line, Point, Shape
from calcdoc.sheet.numbers import show


def section_of(stair: StairInput) -> Drawing:
    start, run, rise, h = stair.lower_landing, stair.steps * stair.tread, stair.steps * stair.riser, stair.h
    end, slope = start + run + stair.landing, stair.riser / stair.tread
    secant, gap = math.hypot(1, slope), end * 0.06

    def below(depth: float) -> list[Point]:
        """The line `depth` under the landings and the roots of the steps."""
        shift = depth * (secant - 1) / slope
        foot = [(0.0, -depth), (start + shift, -depth)] if start else [(0.0, -depth * secant)]
        head = [(start + run + shift, rise - depth), (end, rise - depth)]
        return foot + (head if stair.landing > shift else [(end, (end - start) * slope - depth * secant)])

    steps = [(start + (n + dx) * stair.tread, (n + 1) * stair.riser) for n in range(stair.steps) for dx in (0, 1)]
    soffit = below(h)
    drawn: list[Shape] = [Area(((0, 0), (start, 0), *steps, (end, rise), *soffit[::-1]), "concrete")]
    for x, y in soffit[0], soffit[-1]:
        drawn.append(Area(((x, y), (x - gap / 3, y - gap / 2), (x + gap / 3, y - gap / 2)), "solid"))
    if stair.bottom:
        bar = below(h - stair.cover)
        drawn.append(Line(tuple(bar), "bar"))
        if bar[-1][1] == bar[-2][1]:  # At the inside corner each bar runs on to the far face.
            (x, y), reach = bar[-2], h - 2 * stair.cover
            drawn.append(Line(((x - reach * secant / slope, y), (x, y), (x + reach / slope, y + reach)), "bar"))
    if stair.top:
        drawn.append(Line(tuple(below(stair.cover)), "dashed"))
    base = soffit[0][1] - gap / 2
    stations = [0, start, start + run, end]
    texts = show(start), f"{stair.steps} × {show(stair.tread)}", show(stair.landing)
    drawn += [
        Dimension((stations[n], base), (stations[n + 1], base), -gap, text)
        for n, text in enumerate(texts)
        if stations[n + 1] > stations[n]
    ]
    drawn.append(Dimension((0, 0), (0, rise), gap, f"{stair.steps} × {show(stair.riser)}"))
    named = ("Tulangan bawah", stair.bottom), ("Tulangan atas", stair.top), ("Tulangan susut", stair.shrinkage)
    notes = [f"Tebal pelat {show(h)}", *(f"{word} {bars}" for word, bars in named if bars)]
    drawn += [Label((end + gap, rise - 1.2 * gap * row), note, "right") for row, note in enumerate(notes)]
    return Drawing("", tuple(drawn))
