"""One-way and two-way shear (22.5, 22.6) and the transfer of moment by shear (8.4)."""

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.materials import Concrete
from calcdoc.sheet import Leaf, Section, Term, constant, minimum, sqrt
from calcdoc.sheet.units import MPa, kN


def shear_phi(section: Section) -> Leaf:
    return section.given("phi", "Faktor reduksi kekuatan", 0.75, ref=cite("21.2.1"), note="geser")


def concrete_shear(section: Section, concrete: Concrete, bw: Term, d: Term) -> Leaf:
    return section.step("Vc", "Kuat geser beton", 0.17 * concrete.lam * concrete.root_fc * bw * d, kN, cite("22.5.5.1"))


def two_way_stress(section: Section, concrete: Concrete, beta: Term, sides: int, bo: Term, d: Term) -> Leaf:
    """vc on a critical section with 4, 3 or 2 `sides`. `beta` is the column's long side over its short side."""
    factor, place = {4: (40, "kolom dalam"), 3: (30, "kolom tepi"), 2: (20, "kolom sudut")}[sides]
    alpha_s = section.given("alpha_s", "Faktor letak kolom", factor, ref=cite("22.6.5.3"), note=place)
    least = minimum(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / bo))
    title = "Tegangan geser dua arah yang dipikul beton"
    return section.step("vc", title, least * concrete.lam * concrete.root_fc, MPa, cite("22.6.5.2"))


def transfer_shares(section: Section, axis: str, b1: Term, b2: Term) -> tuple[Leaf, Leaf]:
    """γf and γv of the moment about `axis`; `b1` is the side of the critical section in the plane of that moment."""
    gamma_f = section.step(
        f"gamma_f{axis}", f"Bagian momen sumbu {axis} yang dipikul lentur",
        1 / (1 + constant(2) / 3 * sqrt(b1 / b2)), ref=cite("8.4.2.3.2"),
    )  # fmt: skip
    gamma_v = section.step(
        f"gamma_v{axis}", f"Bagian momen sumbu {axis} yang dipikul geser",
        1 - gamma_f, ref=cite("8.4.4.2.2"),
    )  # fmt: skip
    return gamma_f, gamma_v
