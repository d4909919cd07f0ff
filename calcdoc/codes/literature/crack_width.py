"""Flexural crack width by SNI 03-2847-2002, against the limits of ACI 224. The 2019 edition has no such formula."""

from calcdoc.codes.register import cite
from calcdoc.sheet import Leaf, Section, Term, cbrt
from calcdoc.sheet.units import mm, mm2

EXPOSURES = {
    "dry": (0.41, "udara kering"),
    "humid": (0.30, "udara lembap"),
    "soil": (0.30, "tanah"),
    "chemicals": (0.18, "bahan kimia"),
    "seawater": (0.15, "air laut"),
    "water-retaining": (0.10, "penahan air"),
}
CLAUSE = "2002 12.6.4"


def width_limit(section: Section, exposure: str) -> Leaf:
    limit, name = EXPOSURES[exposure]
    return section.given("w_max", "Lebar retak izin", limit, mm, cite("aci-224"), name)


def strain_ratio(section: Section, h: Term, d: Term, c: Term) -> Leaf:
    return section.step("beta_h", "Rasio regangan tepi terhadap tulangan", (h - c) / (d - c), ref=cite(CLAUSE))


def area_per_bar(section: Section, dc: Term, width: Term, count: Term) -> Leaf:
    return section.step("A", "Luas beton tarik tiap batang", 2 * dc * width / count, mm2, cite(CLAUSE))


def width(beta: Term, fs: Term, dc: Term, A: Term) -> Term:
    return 11e-6 * beta * fs * cbrt(dc * A)
