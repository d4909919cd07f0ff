"""Ties and spirals (25.7)."""

from collections.abc import Sequence

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.development import bar_area
from calcdoc.sheet import Leaf, Section, Term, constant, minimum
from calcdoc.sheet.units import MPa, mm, mm2

_FARTHEST_FREE = 150


def least_tie_diameter(section: Section, db: float) -> Leaf:
    # The standard's D10 and D13 stand for bars of 9.5 and 12.7 mm.
    least, note = (9.5, "D10, untuk batang hingga D32") if db <= 32.3 else (12.7, "D13, untuk batang di atas D32")
    return section.given("ds_min", "Diameter tulangan transversal minimum", least, mm, cite("25.7.2.2"), note)


def tie_spacing_limit(section: Section, db: Term, ds: Term, least_side: Term, clause: str = "25.7.2.1") -> Leaf:
    return section.step("s_max", "Spasi maksimum", minimum(16 * db, 48 * ds, least_side), mm, cite(clause))


def bars_to_hold(places: Sequence[float], diameters: Sequence[float]) -> list[int]:
    """The fewest bars of one face that need a tie's corner, by their index along it (25.7.2.3)."""
    clear = [places[i + 1] - places[i] - (diameters[i] + diameters[i + 1]) / 2 for i in range(len(places) - 1)]
    held = [0]
    for index in range(1, len(places)):
        inner = index < len(clear) and held[-1] == index - 1
        if not (inner and max(clear[index - 1], clear[index]) <= _FARTHEST_FREE + 1e-9):
            held.append(index)
    return held


def spiral_ratios(section: Section, fc: Term, fyt: Leaf, Ag: Term, Dc: Term, ds: Term, s: Term) -> tuple[Leaf, Leaf]:
    """Provided and least. `Dc` is to the outside of the spiral."""
    ref = cite("25.7.3.3")
    Ach = section.step("Ach", "Luas inti hingga sisi luar lilitan", bar_area(Dc), mm2)
    Asp = section.step("Asp", "Luas batang spiral", bar_area(ds), mm2)
    provided = section.step("rho_s", "Rasio volume spiral", 4 * Asp * (Dc - ds) / (Dc**2 * s))
    strength = fyt if fyt.value <= 700 else minimum(fyt, constant(700, MPa))
    least = section.step("rho_s_min", "Rasio volume spiral minimum", 0.45 * (Ag / Ach - 1) * (fc / strength), ref=ref)
    return provided, least
