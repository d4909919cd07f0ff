"""Deflection and the control of cracks (chapter 24), and the depths that spare a calculation of deflection."""

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.materials import Concrete, Steel
from calcdoc.sheet import Leaf, Section, Term, maximum, minimum, prose, sqrt
from calcdoc.sheet.units import MPa, kNm, mm, mm4

_DIVISORS = {
    "simple": (16, 20, "tumpuan sederhana"),
    "end-span": (18.5, 24, "satu ujung menerus"),
    "interior-span": (21, 28, "kedua ujung menerus"),
    "cantilever": (8, 10, "kantilever"),
}


def least_depth(section: Section, steel: Steel, span: Term, support: str, *, slab: bool) -> Leaf:
    for_beams, for_slabs, note = _DIVISORS[support]
    depth = span / (for_slabs if slab else for_beams)
    # Sources differ on whether the factor also applies below 420 MPa, where it would allow less.
    if steel.fy.value > 420:
        depth = depth * (0.4 + steel.fy / 700)
    return section.step("h_min", "Tebal minimum", depth, mm, cite("7.3.1.1" if slab else "9.3.1.1"), note)


def least_panel_depth(section: Section, steel: Steel, ln: Term, beta: Term, alpha: Term, *, weak_edge: bool) -> Leaf:
    """A two-way slab whose beams have αfm above 0.2."""
    top = ln * (0.8 + steel.fy / 1400)
    stiff = alpha.value > 2
    depth = top / (36 + 9 * beta) if stiff else top / (36 + 5 * beta * (alpha - 0.2))
    if weak_edge:
        section.note(prose("Ada balok tepi dengan $alpha_f$ < 0,8, sehingga tebal ditambah 10 %."), cite("8.3.1.2.1"))
    depth = maximum(1.1 * depth if weak_edge else depth, 90 if stiff else 125)
    note = prose("$alpha_fm$ > 2" if stiff else "0,2 < $alpha_fm$ ≤ 2")
    return section.step("h_min", "Tebal minimum", depth, mm, cite("8.3.1.2"), note)


def cracking_moment(section: Section, concrete: Concrete, Ig: Term, yt: Term) -> Leaf:
    fr = section.step("fr", "Modulus runtuh", 0.62 * concrete.lam * sqrt(concrete.fc), MPa, cite("19.2.3.1"))
    return section.step("Mcr", "Momen retak", fr * Ig / yt, kNm, cite("24.2.3.5"))


def effective_inertia(section: Section, Mcr: Term, Ma: Term, Ig: Term, Icr: Term) -> Leaf:
    title, ref = "Momen inersia efektif", cite("24.2.3.5")
    if Ma.value <= Mcr.value:
        return section.step("Ie", title, Ig, mm4, ref, "belum retak")
    share = section.step("m", "Bagian yang belum retak", (Mcr / Ma) ** 3)
    inertia = share * Ig + (1 - share) * Icr
    return section.step("Ie", title, inertia if Icr.value <= Ig.value else minimum(inertia, Ig), mm4, ref)


def creep_factor(section: Section, rho_prime: Term) -> Leaf:
    ref = cite("24.2.4.1.1")
    xi = section.given("xi", "Faktor waktu", 2, ref=ref, note="lima tahun atau lebih")
    factor = xi / (1 + 50 * rho_prime) if rho_prime.value else xi
    return section.step("lambda_Δ", "Faktor lendutan jangka panjang", factor, ref=ref)


def crack_spacing(section: Section, steel: Steel, clear_cover: Term) -> Leaf:
    ref = cite("24.3.2")
    fs = section.step("fs_s", "Tegangan layan tulangan untuk batas spasi", 2 * steel.fy / 3, MPa, ref)
    spacing = minimum(380 * (280 / fs) - 2.5 * clear_cover, 300 * (280 / fs))
    return section.step("s_cr", "Spasi maksimum untuk kendali retak", spacing, mm, ref)
