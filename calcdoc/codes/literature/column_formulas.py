"""Hand formulas for the strength of a column. They are comparisons and never set a verdict."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.sheet import Leaf, Section, Term, sqrt
from calcdoc.sheet.units import kN


def reciprocal_load(section: Section, Pnx: Term, Pny: Term, P0: Term) -> Leaf:
    strength = 1 / (1 / Pnx + 1 / Pny - 1 / P0)
    return section.step("Pn_Bresler", "Kuat aksial menurut Bresler", strength, kN, cite("bresler reciprocal"))


def load_contour(section: Section, mx: Term, my: Term) -> None:
    """Each moment over its strength alone. The true exponent depends on the section, so two are shown."""
    ref = cite("bresler contour")
    section.step("I_1", "Interaksi dengan pangkat 1", mx + my, ref=ref, note="konservatif; memenuhi bila ≤ 1")
    section.step("I_2", "Interaksi dengan pangkat 1,5", mx**1.5 + my**1.5, ref=ref, note="lazim; memenuhi bila ≤ 1")


@dataclass(frozen=True)
class TwoFaces:
    """A rectangle with the area `As` at each of two faces."""

    b: Term
    h: Term
    d: Term
    d_prime: Term
    As: Term
    fc: Term
    fy: Term


def whitney(section: Section, faces: TwoFaces, e: Term, *, compression: bool) -> Leaf:
    b, h, d, As, fc, fy, arm = faces.b, faces.h, faces.d, faces.As, faces.fc, faces.fy, faces.d - faces.d_prime
    if compression:
        strength = b * h * fc / (3 * h * e / d**2 + 1.18) + As * fy / (e / arm + 0.5)
    else:
        strength = 0.85 * fc * b * (h / 2 - e + sqrt((h / 2 - e) ** 2 + 2 * As * fy * arm / (0.85 * fc * b)))
    note = "keruntuhan tekan" if compression else "keruntuhan tarik; tulangan tekan dianggap leleh"
    return section.step("Pn_Whitney", "Kuat aksial menurut Whitney", strength, kN, cite("whitney"), note)
