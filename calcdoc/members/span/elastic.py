"""Gross and cracked properties of a rectangle or a tee."""

from dataclasses import dataclass

from calcdoc.sheet import Leaf, Section, Term, sqrt, total
from calcdoc.sheet.units import mm, mm2, mm3, mm4


@dataclass(frozen=True)
class Profile:
    b: Leaf
    h: Leaf
    flange: tuple[Leaf, Leaf] | None = None
    """Its width and thickness, at the top."""


@dataclass(frozen=True)
class Steels:
    """For one sign of moment. Depths are from the compressed face."""

    sagging: bool
    As: Term
    d: Term
    compression: tuple[Term, Term] | None = None
    """Area and depth."""


def gross(section: Section, profile: Profile, *, sagging: bool) -> tuple[Leaf, Term]:
    """Ig, and the distance from the centroid to the face in tension."""
    b, h, title = profile.b, profile.h, "Momen inersia bruto"
    if profile.flange is None:
        return section.step("Ig", title, b * h**3 / 12, mm4), h / 2
    bf, hf = profile.flange
    Af = section.step("Af", "Luas sayap di luar badan", (bf - b) * hf, mm2)
    y = section.step("yg", "Kedalaman titik berat dari sisi atas", (b * h**2 + Af * hf) / (2 * (b * h + Af)), mm)
    inertia = b * h**3 / 3 + Af * hf**2 / 3 - (b * h + Af) * y**2
    return section.step("Ig", title, inertia, mm4), h - y if sagging else y


def cracked(section: Section, profile: Profile, n: Term, steels: Steels) -> tuple[Leaf, Leaf]:
    """The depth of the neutral axis, and Icr."""
    parts: list[tuple[Term, Term]] = [(n * steels.As, steels.d)]
    if steels.compression:
        parts.append(((n - 1) * steels.compression[0], steels.compression[1]))
    width, own = profile.b, []
    if profile.flange and steels.sagging:
        bf, hf = profile.flange
        if (bf * hf**2 / 2).value >= sum((area * (depth - hf)).value for area, depth in parts):
            width = bf
        else:
            parts.append(((bf - width) * hf, hf / 2))
            own = [(bf - width) * hf**3 / 12]
    A = section.step("A_tr", "Luas transformasi", total(area for area, _ in parts), mm2)
    S = section.step("S_tr", "Momen statis luas transformasi", total(area * depth for area, depth in parts), mm3)
    c = section.step("c_cr", "Kedalaman garis netral penampang retak", (sqrt(A**2 + 2 * width * S) - A) / width, mm)
    inertia = total([width * c**3 / 3, *own, *(area * (depth - c) ** 2 for area, depth in parts)])
    return c, section.step("Icr", "Momen inersia penampang retak", inertia, mm4)
