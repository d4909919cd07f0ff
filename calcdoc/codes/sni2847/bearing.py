"""Bearing on concrete (22.8)."""

from calcdoc.codes.register import cite
from calcdoc.sheet import Leaf, Section, Term, minimum, sqrt
from calcdoc.sheet.units import kN


def bearing_phi(section: Section) -> Leaf:
    return section.given("phi", "Faktor reduksi kekuatan", 0.65, ref=cite("21.2.1"), note="tumpu")


def bearing_strength(section: Section, name: str, title: str, fc: Term, A1: Term, A2: Term | None = None) -> Leaf:
    """Bn. `A2` is given where the support is wider than the loaded area."""
    strength = 0.85 * fc * A1
    if A2 is not None:
        strength = strength * minimum(sqrt(A2 / A1), 2)
    return section.step(name, title, strength, kN, cite("22.8.3.2"))
