"""Hand formulas for the strength of a column. They are comparisons and never set a verdict."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.sheet import Leaf, Section, Term, prose, sqrt
from calcdoc.sheet.units import kN

CONTOUR_EXPONENT = 1.5


def reciprocal_load(section: Section, Pnx: Term, Pny: Term, P0: Term) -> Leaf:
    strength = 1 / (1 / Pnx + 1 / Pny - 1 / P0)
    return section.step("Pn_Bresler", "Kuat aksial menurut Bresler", strength, kN, cite("bresler reciprocal"))


def load_contour(section: Section, Mx: Term, Mox: Term, My: Term, Moy: Term) -> Leaf:
    total = (abs(Mx) / Mox) ** CONTOUR_EXPONENT + (abs(My) / Moy) ** CONTOUR_EXPONENT
    note = prose("pangkat $alpha$ = 1,5; memenuhi bila ≤ 1")
    return section.step("I_Bresler", "Nilai interaksi kontur beban", total, ref=cite("bresler contour"), note=note)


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
