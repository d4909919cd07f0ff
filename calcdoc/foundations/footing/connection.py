"""The joint between column and footing: bearing, dowels and their anchorage."""

from collections.abc import Sequence

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847 import development
from calcdoc.codes.sni2847.bearing import bearing_phi, bearing_strength
from calcdoc.foundations.footing.actions import Action, act, column_force
from calcdoc.foundations.footing.base import Base
from calcdoc.inputs.bars import Bars
from calcdoc.loads import Loading
from calcdoc.sheet import SCRATCH, Leaf, Section, maximum, minimum
from calcdoc.sheet.units import MPa, kN, mm, mm2

_BEARING, _NO_DOWELS = "Tumpu kolom pada fondasi", "Jumlah dan diameter stek kolom belum diberikan."


def check_connection(section: Section, base: Base, loadings: Sequence[Loading]) -> None:
    steps, dowels = section.under("dowels"), base.input.column.dowels
    A1 = steps.step("A1", "Luas penampang kolom", base.x.column * base.y.column, mm2)
    least = steps.step("As_dowel_min", "Luas stek minimum", 0.005 * A1, mm2, cite("16.3.4.1"))
    db = As = None
    if dowels is None:
        steps.unchecked("", "Luas stek kolom", ["column.dowels"], _NO_DOWELS, cite("16.3.4.1"))
    else:
        n = steps.given("n_dowel", "Jumlah stek", dowels.count or 0, note=str(dowels))
        db = steps.given("db_dowel", "Diameter stek", dowels.diameter, mm)
        As = steps.step("As_dowel", "Luas stek terpasang", n * development.bar_area(db), mm2)
        steps.at_least("", "Luas stek kolom", As, least, cite("16.3.4.1"), detailing=True)

    if loadings:
        _check_bearing(section.under("column_bearing", "Kuat tumpu"), base, loadings, A1, As)
        if min(loading.value("P") for loading in loadings) < 0:
            _check_pull(section.under("dowels.tension", "Kolom tertarik"), base, loadings, As)
    else:
        section.unchecked("column_bearing", _BEARING, ["loads"], "Beban terfaktor belum diberikan.", cite("22.8.3.2"))
    if dowels is not None and db is not None:
        pulled = any(_opens(base, act(SCRATCH, base, loading)) for loading in loadings)
        _check_anchorage(section.under("dowels", f"Penyaluran stek ke dalam {base.noun}"), base, dowels, db, pulled)


def _opens(base: Base, action: Action) -> bool:
    """Whether any part of the joint is in tension."""
    return bool(sum(6 * abs(action.at_column[a.name].value) / a.column.value for a in base.axes) > action.P.value)


def _check_bearing(section: Section, base: Base, loadings: Sequence[Loading], A1: Leaf, As: Leaf | None) -> None:
    loading, ref = max(loadings, key=lambda loading: loading.value("P")), cite("22.8.3.2")
    Pu = column_force(section, base, loading)
    spreads = [
        section.step(
            f"t{axis.name}", f"Lebar sebaran di luar muka kolom, arah {axis.name}",
            minimum(axis.overhang(-1 if axis.offset.value < 0 else 1), 2 * base.h), mm, ref,
        )
        for axis in base.axes
    ]  # fmt: skip
    growth = minimum(*(1 + 2 * spread / axis.column for spread, axis in zip(spreads, base.axes, strict=True)))
    A2 = section.step("A2", "Luas tumpuan yang sebangun dan sepusat", A1 * growth**2, mm2, ref)
    fc = base.concrete.fc
    own = base.input.column.fc
    fc_col = fc if own is None else section.given("fc_col", "Kuat tekan beton kolom", own, MPa)
    footing = bearing_strength(section, "Bn", f"Kuat tumpu beton {base.noun}", fc, A1, A2)
    column = bearing_strength(section, "Bn_col", "Kuat tumpu beton kolom", fc_col, A1)
    phi = bearing_phi(section)
    strength = section.step("phiBn", "Kuat tumpu desain", phi * minimum(footing, column), kN)
    section.publish("phiBn", strength.value, kN)
    if Pu.value > strength.value:
        ref = cite("16.3.1.2")
        needed = (Pu - strength) / (phi * base.steel.fy)
        section.step("As_dowel_req", "Luas stek untuk gaya yang melampaui kuat tumpu", needed, mm2, ref)
        if As is None:
            section.unchecked("", _BEARING, ["column.dowels"], f"Beton saja tidak cukup. {_NO_DOWELS}", ref)
            return
        strength = section.step("phiPn", "Kuat tumpu desain bersama stek", strength + phi * As * base.steel.fy, kN, ref)
    section.at_most("", _BEARING, Pu, strength, ref, load=loading.name, remedy="Tambah stek atau perbesar kolom.")


def _check_pull(section: Section, base: Base, loadings: Sequence[Loading], As: Leaf | None) -> None:
    loading, title, ref = min(loadings, key=lambda loading: loading.value("P")), "Tarik pada stek", cite("16.3.1.2")
    if As is None:
        section.unchecked("", title, ["column.dowels"], _NO_DOWELS, ref)
        return
    Tu = section.step("Tu", "Gaya tarik terfaktor", abs(column_force(section, base, loading)), kN)
    phi = section.given("phi", "Faktor reduksi kekuatan", 0.9, ref=cite("21.2.2"), note="tarik")
    strength = section.step("phiTn", "Kuat tarik desain stek", phi * As * base.steel.fy, kN, ref)
    section.at_most("", title, Tu, strength, ref, load=loading.name, remedy="Tambah stek.")


def _check_anchorage(section: Section, base: Base, dowels: Bars, db: Leaf, pulled: bool) -> None:
    title, ref = "Penyaluran stek", cite("25.4.9.2")
    if not dowels.deformed:
        section.unchecked("development", title, ["column.dowels"], "Rumus penyaluran hanya untuk batang ulir.", ref)
        return
    if base.x.bottom is None or base.y.bottom is None:
        section.unchecked("development", title, ["bars"], f"Tulangan {base.noun} belum diberikan.", ref)
        return
    needed = development.compression_length(section, base.concrete, base.steel, db)
    if pulled:
        hook = development.hook_length(section, base.concrete, base.steel, db, side_cover=0)
        needed = section.step("l_dowel", "Panjang tanam stek perlu", maximum(needed, hook), mm,
                              note="stek juga tertarik; ujungnya berkait")  # fmt: skip
    room = base.h - base.cover - base.x.bottom.db - base.y.bottom.db
    available = section.step("l_avail", "Panjang penyaluran tersedia", room, mm, note="hingga di atas tulangan bawah")
    section.at_most("development", title, needed, available, ref, detailing=True,
                    remedy=f"Pertebal {base.noun} atau pakai stek berdiameter lebih kecil.")  # fmt: skip
