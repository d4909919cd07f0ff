"""The stiffness of the beams under a two-way panel, and the thickness that it asks for."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847 import serviceability
from calcdoc.members.slab.model import EdgeBeam, EdgeBeams, Edges
from calcdoc.members.slab.strip import Strip
from calcdoc.members.span import elastic
from calcdoc.sheet import Leaf, Section, Term, minimum, total
from calcdoc.sheet.units import mm, mm4

SIDES = {"long": "panjang", "short": "pendek"}


@dataclass(frozen=True)
class Support:
    side: str
    edge: str
    width: Leaf
    alpha: Leaf


def supports(section: Section, h: Leaf, lx: Leaf, ly: Leaf, edges: Edges, beams: EdgeBeams) -> list[Support]:
    """One for each of the four edges. Two that are alike are worked once."""
    found: dict[tuple[str, str], Support] = {}
    for side, word in SIDES.items():
        for edge in dict.fromkeys(getattr(edges, side)):
            heading = f"Balok {'dalam' if edge == 'continuous' else 'tepi'} pada sisi {word}"
            part = section.under(f"{side}_{edge}", heading)
            found[side, edge] = _support(part, h, lx if side == "long" else ly, getattr(beams, side), side, edge)
    return [found[side, edge] for side in SIDES for edge in getattr(edges, side)]


def _support(section: Section, h: Leaf, across: Leaf, beam: EdgeBeam, side: str, edge: str) -> Support:
    bw, hb = section.given("bw", "Lebar balok", beam.b, mm), section.given("hb", "Tinggi balok", beam.h, mm)
    overhang, inner = minimum(hb - h, 4 * h), edge == "continuous"
    bf = section.step("bf", "Lebar efektif sayap", bw + (2 * overhang if inner else overhang), mm, cite("8.4.1.8"))
    Ib, _ = elastic.gross(section, elastic.Profile(bw, hb, (bf, h)), sagging=True)
    width: Term = across.to(mm) if inner else (across.to(mm) + bw) / 2
    Is = section.step("Is", "Momen inersia pelat yang dipikul", width * h**3 / 12, mm4)
    mark = f"{side}_{'in' if inner else 'edge'}"
    title = f"Rasio kekakuan balok {'dalam' if inner else 'tepi'}, sisi {SIDES[side]}"
    return Support(side, edge, bw, section.step(f"alpha_f_{mark}", title, Ib / Is))


def mean_stiffness(section: Section, found: list[Support]) -> Leaf:
    return section.step("alpha_fm", "Rasio kekakuan rata-rata", total(each.alpha for each in found) / 4)


def check_thickness(section: Section, strip: Strip, lx: Leaf, ly: Leaf, found: list[Support]) -> None:
    part = section.under("", "Tebal minimum")
    alpha = mean_stiffness(part, found)
    clear = [
        part.step(f"ln{axis}", f"Bentang bersih arah {axis}", length.to(mm) - found[at].width, mm)
        for axis, length, at in (("x", lx, 0), ("y", ly, 2))
    ]
    short, long = sorted(clear, key=lambda length: length.value)
    beta = part.step("beta", "Rasio bentang bersih", long / short)
    weak = any(each.edge == "simple" and each.alpha.value < 0.8 for each in found)
    least = serviceability.least_panel_depth(part, strip.steel, long, beta, alpha, weak_edge=weak)
    part.publish("alpha_fm", alpha.value)
    part.publish("h_min", least.value)
    part.at_least("", "Tebal minimum", strip.profile.h, least, cite("8.3.1.2"), detailing=True,
                  remedy="Pertebal pelat, atau hitung lendutannya terpisah.")  # fmt: skip
