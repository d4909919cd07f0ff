"""Overturning and sliding under service loads."""

from collections.abc import Sequence

from calcdoc.codes.register import cite
from calcdoc.foundations.footing.actions import column_force
from calcdoc.foundations.footing.base import Axis, Base
from calcdoc.loads import Loading
from calcdoc.sheet import SCRATCH, Leaf, Section, Term, plus, sqrt, total
from calcdoc.sheet.units import kN, kN_m3, kNm, m
from calcdoc.soil.sondir import Sounding


def check_stability(section: Section, base: Base, loadings: Sequence[Loading], soundings: Sequence[Sounding]) -> None:
    if not loadings:
        reason = "Beban layan belum diberikan."
        section.unchecked("stability", "Guling dan geser", ["service_loads"], reason, cite("stability"))
        return
    tipping = {
        axis.name: [(x, side) for x in loadings for side in (1, -1) if _tips(axis, x, side)] for axis in base.axes
    }
    pushing = [x for x in loadings if x.value("Vx") or x.value("Vy")]
    if not any(tipping.values()):
        section.note("Tidak ada momen guling: beban layan hanya menekan di dalam dasar fondasi.")
    if not pushing:
        section.note("Tidak ada gaya horizontal layan yang dapat menggeser fondasi.")
    if not (pushing or any(tipping.values())):
        return
    W = _holding_weight(section.under("stability"), base, soundings)
    for axis in base.axes:
        if tipping[axis.name]:
            _check_overturning(section, base, axis, tipping[axis.name], W)
    if pushing:
        _check_sliding(section.under("sliding", "Geser pada dasar fondasi"), base, pushing, W)


def _holding_weight(section: Section, base: Base, soundings: Sequence[Sounding]) -> Leaf:
    water = base.input.soil.water_table
    if water is None:
        water = min((s.input.water_table for s in soundings if s.input.water_table is not None), default=None)
    weight: Term = base.weight
    note = "muka air tanah tidak diketahui" if water is None else "di atas muka air tanah"
    if water is not None and water < base.depth.value:
        zw = section.given("zw", "Kedalaman muka air tanah", water, m)
        gamma_w = section.given("gamma_w", "Berat jenis air", 9.81 * kN_m3.factor, kN_m3)
        weight, note = weight - gamma_w * (base.depth - zw), "dikurangi gaya angkat air"
    return section.step("W", "Berat penahan telapak dan urugan", weight * base.B * base.L, kN, note=note)


def _tips(axis: Axis, loading: Loading, side: int) -> bool:
    return side * loading.value(f"M{axis.other}") > 0 or loading.value("P") < 0


def _check_overturning(section: Section, base: Base, axis: Axis, cases: list[tuple[Loading, int]], W: Leaf) -> None:
    loading, side = min(cases, key=lambda case: _overturning_factor(SCRATCH, base, axis, case[0], case[1], W).value)
    steps = section.under(f"overturning_{axis.name}", f"Guling terhadap tepi {axis.side_name(side)}")
    SF = _overturning_factor(steps, base, axis, loading, side, W)
    ref = cite("stability")
    least = steps.given("SF_over_min", "Faktor keamanan guling minimum", base.input.soil.sf_overturning, ref=ref)
    steps.publish("SF", SF.value)
    steps.at_least("", f"Guling arah {axis.name}", SF, least, ref, load=loading.name,
                   remedy="Perbesar atau perdalam telapak.")  # fmt: skip


def _overturning_factor(section: Section, base: Base, axis: Axis, loading: Loading, side: int, W: Leaf) -> Leaf:
    P = column_force(section, base, loading)
    arm: Term = axis.length / 2
    if axis.offset.value and base.input.tie_beam is None:
        arm = plus(arm, -side, axis.offset)
    driving, holding = [], [W * axis.length / 2]
    if side * loading.value(f"M{axis.other}") > 0:
        driving.append(abs(loading.state(section, f"M{axis.other}")))
    if P.value < 0:
        driving.append(abs(P) * arm)
    else:
        holding.append(P * arm)
    over = section.step("M_over", "Momen guling", total(driving), kNm)
    resist = section.step("M_resist", "Momen penahan", total(holding), kNm)
    return section.step("SF_over", "Faktor keamanan guling", resist / over)


def _check_sliding(section: Section, base: Base, loadings: list[Loading], W: Leaf) -> None:
    soil, title, ref = base.input.soil, "Geser dasar fondasi", cite("stability")
    if soil.friction is None:
        section.unchecked("", title, ["soil.friction"], "Koefisien gesek dasar fondasi belum diberikan.", ref)
        return
    mu = section.given("mu", "Koefisien gesek dasar fondasi", soil.friction)

    def factor(steps: Section, loading: Loading) -> Leaf:
        P = column_force(steps, base, loading)
        Vx, Vy = loading.state(steps, "Vx"), loading.state(steps, "Vy")
        push = sqrt(Vx**2 + Vy**2) if Vx.value and Vy.value else abs(total([Vx, Vy]))
        H = steps.step("H", "Resultan gaya horizontal", push, kN)
        return steps.step("SF_slide", "Faktor keamanan geser", mu * (P + W) / H, note="tanpa tekanan pasif dan adhesi")

    loading = min(loadings, key=lambda loading: factor(SCRATCH, loading).value)
    SF = factor(section, loading)
    least = section.given("SF_slide_min", "Faktor keamanan geser minimum", soil.sf_sliding, ref=ref)
    section.publish("SF", SF.value)
    section.at_least("", title, SF, least, ref, load=loading.name, remedy="Perberat fondasi atau ikat dengan sloof.")
