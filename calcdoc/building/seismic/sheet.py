"""The sheet of the earthquake."""

from calcdoc.building.seismic import base_shear, storeys
from calcdoc.building.seismic.preparation import Seismic
from calcdoc.codes.combinations import service_combinations, strength_combinations
from calcdoc.codes.register import cite
from calcdoc.codes.sni1726 import lateral_force
from calcdoc.loads import tabulate_combinations
from calcdoc.sheet import Section, Sheet, prose
from calcdoc.soil.boring import Boring, site_class
from calcdoc.soil.boring.sheet import SITE_DEPTH


def calculate(seismic: Seismic) -> Sheet:
    given = seismic.input
    sheet = Sheet("seismic", "seismic", "Beban gempa", label="Gempa")
    site, structure = sheet.section("Spektrum desain"), sheet.section("Sistem struktur")
    if seismic.borings and given.site_class:
        _check_site(site, seismic.borings, given.site_class)
    building = base_shear.describe(site, structure, given)
    theta_max = lateral_force.stability_limit(structure, building.Cd)
    structure.publish("theta_max", theta_max.value)
    directions = {a: base_shear.base_shear(sheet.section(f"Geser dasar arah {a}", a), building, a) for a in "xy"}
    plot = base_shear.spectrum_plot(building.spectrum, {axis: each.T.value for axis, each in directions.items()})
    site.figure("Spektrum respons desain", plot, height=70)

    found = {}
    for axis, direction in directions.items():
        section = sheet.section(f"Simpangan dan stabilitas arah {axis}", axis)
        found[axis] = storeys.check_storeys(section, storeys.Storeys(building, axis, direction), theta_max)
    if plots := storeys.charts(building, found, theta_max.value):
        section.figure("Hasil tiap tingkat terhadap batasnya", *plots, height=78)

    section = sheet.section("Kombinasi beban dengan gempa")
    section.note(
        prose(
            "Gempa vertikal 0,2 $SDS$ $D$ masuk ke faktor beban mati. Gempa horizontal dikalikan $rho$ dan faktor "
            "skala: 100 % pada satu arah dan 30 % pada arah lain, dengan semua tanda. Faktor dibulatkan ke sisi aman "
            "pada desimal ketiga."
        )
    )
    if seismic.tabulated:
        section.note("Daftar lengkapnya ada pada lembar hasil analisis struktur.")
    else:
        cases = "D", "L", "Ex", "Ey"
        tabulate_combinations(section, strength_combinations(cases, seismic.quake), factored=True)
        tabulate_combinations(section, service_combinations(cases, seismic.quake), factored=False)

    sheet.assumptions += [
        prose("$Fa$, $Fv$, dan $Cu$ diinterpolasi linier di antara kolom tabel."),
        "Kelas situs, parameter terpetakan, dan berat tingkat ditetapkan perencana. Diafragma kaku.",
        "Hasil analisis sudah menyertakan torsi tak terduga dan memakai kekakuan penampang retak.",
        "Simpangan izin memakai baris semua struktur lainnya, tanpa kelonggaran untuk gedung hingga empat tingkat.",
        *(["Hasil tiap tingkat dibaca dari berkas analisis."] if given.from_analysis else []),
    ]
    sheet.exclusions += [
        "Ketidakberaturan selain torsi, dan apakah prosedur statik ekuivalen diizinkan.",
        "Diafragma, kolektor, kombinasi dengan faktor kuat lebih, elemen nonstruktural, dan pemisahan gedung.",
    ]
    return sheet


def _check_site(section: Section, borings: list[Boring], used: str) -> None:
    found = "; ".join(f"{boring.input.id} memberi {site_class(boring)}" for boring in borings)
    holds, ref = used >= max(map(site_class, borings)), cite("1726 5.3")
    if holds and max(boring.depth[-1] for boring in borings) < SITE_DEPTH:
        section.unchecked("site_class", "Kelas situs", ["borings"], f"{found}, tetapi belum ada bor sedalam 30 m.", ref)
    else:
        section.require("site_class", "Kelas situs", holds, f"Dipakai {used}; {found}.", ref, detailing=True)
