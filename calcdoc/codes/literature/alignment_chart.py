"""The effective length factor, from the equations behind the alignment charts."""

import math

from calcdoc.codes.register import cite
from calcdoc.mechanics.roots import find_root
from calcdoc.sheet import PI, SCRATCH, Leaf, Section, Term, constant, tan
from calcdoc.sheet.units import deg


def _sides(section: Section, k: Leaf, top: Term, bottom: Term, sway: bool) -> tuple[Term, Term]:
    u = section.step("u", "Parameter tekuk", PI / k)
    angle = section.step("theta_k", "Parameter tekuk dalam derajat", constant(180, deg) / k, deg)
    if sway:
        return (top * bottom * u**2 - 36) / (6 * (top + bottom)), u / tan(angle)
    half = section.step("theta_h", "Setengah parameter tekuk dalam derajat", angle / 2, deg)
    return top * bottom * u**2 / 4 + (top + bottom) / 2 * (1 - u / tan(angle)), 1 - 2 * tan(half) / u


def effective_length(section: Section, name: str, title: str, top: Term, bottom: Term, *, sway: bool) -> Leaf:
    """k for the stiffness ratios ψ of the two ends, with both sides of its equation worked out as proof."""
    frame, ref = "bergoyang" if sway else "tak bergoyang", cite("alignment-chart")
    if top.value + bottom.value < 1e-4:
        return section.given(name, title, 1 if sway else 0.5, ref=ref, note=f"{frame}, kedua ujung terjepit")

    def error(k: float) -> float:
        left, right = _sides(SCRATCH, SCRATCH.found(name, title, k), top, bottom, sway)
        return math.atan(left.value - right.value)

    root = find_root(error, *((1 + 1e-9, 1000) if sway else (0.5 + 1e-9, 1 - 1e-9)))
    k = section.found(name, title, root, note=f"{frame}; iterasi")
    left, right = _sides(section, k, top, bottom, sway)
    section.step("F_left", "Ruas kiri persamaan nomogram", left, ref=ref)
    section.step("F_right", "Ruas kanan persamaan nomogram", right, ref=ref, note="sama dengan ruas kiri")
    return k
