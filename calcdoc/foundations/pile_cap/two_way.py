"""Punching around the column and around a pile."""

from dataclasses import dataclass

import numpy as np

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.shear import shear_phi, transfer_shares, two_way_stress
from calcdoc.foundations.footing.perimeter import Perimeter, inertia, perimeter
from calcdoc.foundations.pile_cap.group import Group, Reactions
from calcdoc.foundations.pile_cap.one_way import counted
from calcdoc.sheet import PI, SCRATCH, Leaf, Section, Term, constant, minimum, sqrt, total
from calcdoc.sheet.units import MPa, kN, kNm, m, mm

_COLUMN, _PILE = "Pons di sekitar kolom", "Pons di sekitar tiang"


@dataclass(frozen=True)
class Punching:
    group: Group
    every: list[Reactions]
    written: Section
    d: Leaf

    def check_column(self, section: Section) -> Perimeter | None:
        base, ref = self.group.base, cite("22.6.5.2")
        closed = [[axis.overhang(side).value >= self.d.value / 2 for side in (1, -1)] for axis in base.axes]
        if not all(map(any, closed)):
            section.note("Penampang kritis kolom melampaui dua tepi yang berhadapan; geser satu arah yang menentukan.")
            return None
        if not all(map(all, closed)):
            reason = "Penampang kritis kolom terpotong tepi poer, dan bentuk itu tidak dihitung di sini."
            section.unchecked("", _COLUMN, ["edge"], reason, ref)
            return None
        shape = perimeter(section, base, (0, 0), self.d)
        found = max(self.every, key=lambda each: self._stress(SCRATCH, each, shape).value)
        vu = self._stress(section, self.group.written(self.written, found), shape)
        short, long = sorted((base.x.column, base.y.column), key=lambda leaf: leaf.value)
        beta = section.step("beta", "Rasio sisi panjang terhadap sisi pendek kolom", long / short)
        vc = two_way_stress(section, base.concrete, beta, 4, shape.bo, self.d)
        phivc = section.step("phivc", "Tegangan geser desain", shear_phi(section) * vc, MPa)
        section.publish("vu", vu.value)
        section.publish("phivc", phivc.value)
        section.at_most("", _COLUMN, vu, phivc, ref, load=found.case.name, remedy="Pertebal poer.")
        return shape

    def _stress(self, section: Section, found: Reactions, shape: Perimeter) -> Leaf:
        base, cap = self.group.base, self.group.cap
        arms = {axis.name: (cap.places[axis.name] - axis.offset.value).round(6) for axis in base.axes}
        outside = np.maximum(*(abs(arms[name]) - shape.size[name].value / 2 for name in "xy"))
        piles = counted(found.piles, outside, cap.pile.input.width)
        weight = found.weight * (base.B * base.L - shape.size["x"].to(m) * shape.size["y"].to(m))
        Vu = section.step("Vu", "Gaya geser terfaktor", total([*piles, -weight]), kN, cite("13.4.2.5"), found.case.name)
        parts: list[Term] = [(abs(Vu) if Vu.value < 0 else Vu) / (shape.bo * self.d)]
        for axis in base.axes:
            # The column's whole moment, though piles inside the section take some of it.
            if found.case.loading.value(f"M{axis.other}"):
                moment = abs(found.case.loading.state(section, f"M{axis.other}"))
                share = transfer_shares(section, axis.other, shape.size[axis.name], shape.size[axis.other])[1]
                moment = section.step(f"Mv{axis.other}", f"Momen sumbu {axis.other} lewat geser", share * moment, kNm)
                parts.append(moment * shape.size[axis.name] / (2 * inertia(section, shape, axis)))
        return section.step("vu", "Tegangan geser terfaktor terbesar", total(parts), MPa, cite("8.4.4.2.3"))

    def check_pile(self, section: Section) -> None:
        base, cap = self.group.base, self.group.cap
        free = [
            at
            for at in range(cap.count)
            if any(abs(cap.places[a.name][at] - a.offset.value) > a.column.value / 2 for a in base.axes)
        ]
        if not free:
            section.note("Tiang berada di bawah kolom, sehingga tidak menembus poer.")
            return
        forces = abs(np.array([[R.value for R in each.piles] for each in self.every]))
        at = max(free, key=lambda at: forces[:, at].max() / self._pile_strength(SCRATCH, at).value)
        found = self.group.written(self.written, self.every[int(forces[:, at].argmax())])
        R = found.piles[at]
        Vu = section.step("Vu", "Gaya geser terfaktor", abs(R) if R.value < 0 else R, kN, note=found.case.name)
        strength = self._pile_strength(section, at)
        section.publish("Vu", Vu.value, kN)
        section.publish("phiVc", strength.value, kN)
        section.at_most("", _PILE, Vu, strength, cite("22.6.5.2"), load=found.case.name, remedy="Pertebal poer.")

    def _pile_strength(self, section: Section, at: int) -> Leaf:
        """On the weakest of the closed section and those that run out to the nearest edges."""
        base, cap, d = self.group.base, self.group.cap, self.d
        D = section.given("D", "Diameter atau sisi tiang", cap.pile.input.width, mm)
        side: Term = (D * sqrt(PI) / 2 if cap.pile.input.diameter else D) + d
        if cap.spacing is not None and cap.spacing < side.value:
            side = minimum(side, section.found("s_p", "Jarak terkecil antartiang", cap.spacing, mm))
        t = section.step("b_p", "Sisi penampang kritis tiang", side, mm, cite("22.6.4.1"), f"tiang {at + 1}")
        edges = {a.name: a.length.value / 2 - abs(cap.places[a.name][at]) for a in base.axes}
        ex, ey = (section.found(f"e{a}", f"Jarak tiang ke tepi, arah {a}", edges[a], mm) for a in "xy")
        shapes = [(4, 4 * t), (3, 2 * t + 2 * ex), (3, 2 * t + 2 * ey), (2, t + ex + ey)]
        # In a narrow cap the section runs straight across.
        shapes += [(2, a.width.to(mm)) for a in base.axes if a.width.value < t.value + ex.value + ey.value]

        def strength(part: Section, sides: int, length: Term) -> Leaf:
            bo = part.step("bo", "Keliling penampang kritis", length, mm, note="bentuk terlemah")
            vc = two_way_stress(part, base.concrete, constant(1), sides, bo, d)
            return part.step("phiVc", "Kuat geser desain", shear_phi(part) * vc * bo * d, kN)

        return strength(section, *min(shapes, key=lambda shape: strength(SCRATCH, *shape).value))
