"""The sheet that says where the forces came from, how they were read, and what no member covers."""

from calcdoc.building.analysis.selection import listed, matching
from calcdoc.building.analysis.source import Analysis
from calcdoc.codes.combinations import service_combinations, strength_combinations
from calcdoc.loads import CASE_NAMES, tabulate_combinations
from calcdoc.sheet import Caution, Cell, Column, Section, Sheet, prose
from calcdoc.sheet.units import ONE

_TABLES = {
    "column": "Gaya kolom", "beam": "Gaya balok", "frame": "Gaya batang", "joint": "Reaksi tumpuan",
    "storey": "Gaya tingkat", "drift": "Rasio simpangan tingkat", "displacement": "Perpindahan pusat massa",
}  # fmt: skip
_MEMBERS = {"column": "Kolom", "beam": "Balok", "frame": "Batang", "joint": "Titik tumpuan"}


def calculate(analysis: Analysis) -> Sheet:
    program = analysis.input.program
    sheet = Sheet(
        "analysis", "analysis", "Hasil analisis struktur", f"Sumber: {program}" if program else "", label="Analisis"
    )
    sheet.finding = "Gaya dalam dibaca dari berkas hasil analisis"
    section = sheet.section("Berkas sumber")
    for name, digest in analysis.hashes.items():
        section.note(prose("{name}, SHA-256: {digest}", name=name, digest=f"{digest[:32]} {digest[32:]}"))
    totals: dict[tuple[str, str, str], tuple[int, int]] = {}
    for file, kind, how, used, skipped in analysis.read:
        before = totals.get(key := (file, _TABLES[kind], how), (0, 0))
        totals[key] = before[0] + used, before[1] + skipped
    section.table(
        "Tabel yang dibaca",
        [*map(Column, ("Berkas", "Tabel", "Kolom dan satuan")), Column("Dipakai", ONE, 0), Column("Dilewati", ONE, 0)],
        ([*key, *counts] for key, counts in totals.items()),
        note="Yang dilewati adalah baris ragam getar dan judul yang berulang.",
    )
    _describe_loads(sheet.section("Kasus dan kombinasi beban"), analysis)
    _check_coverage(sheet.section("Cakupan", "coverage"), analysis)
    sheet.assumptions += [
        "Tanda gaya aksial batang dibalik, sehingga tekan menjadi positif. Pada kolom, M3 dan V2 bekerja searah sisi "
        "h, kecuali bila lembarnya menyatakan lain. Pada fondasi, x dan y adalah sumbu global.",
        "Baris langkah, baris maksimum dan minimum, serta dua baris pada satu letak tidak dijumlahkan. Semuanya "
        "menjadi rentang, dan nilai terburuk tiap komponen dianggap terjadi bersamaan.",
        "Hasil spektrum respons tidak bertanda, sehingga tiap komponennya ditinjau dengan kedua tanda, dan kolom "
        "dianggap melengkung tunggal.",
    ]
    sheet.exclusions.append("Kebenaran model, beban, dan kekakuan penampang dalam program analisis.")
    return sheet


def _describe_loads(section: Section, analysis: Analysis) -> None:
    cases = analysis.cases

    def written(names: list[str]) -> str:
        return "; ".join(name + " (tak bertanda)" * (name in analysis.unsigned) for name in names)

    rows: list[list[Cell]] = [[f"{case}, beban {CASE_NAMES[case]}", written(names)] for case, names in cases.items()]
    for factored, title in (True, "Kombinasi terfaktor dari program"), (False, "Kombinasi layan dari program"):
        rows += [[title, written(names)]] if (names := analysis.combinations[factored]) else []
    used = {name for names in (*cases.values(), *analysis.combinations.values()) for name in names}
    if unused := [name for name in analysis.names if name not in used]:
        rows.append(["Tidak dipakai", "; ".join(unused[:40]) + "; dan lainnya" * (len(unused) > 40)])
    section.table("Beban yang diambil dari berkas", [Column("Sebagai"), Column("Nama dalam berkas")], rows)
    if cases and (forgotten := [name for name in unused if name not in analysis.combined_names]):
        section.warn(
            Caution(
                f"these load cases are in the files but not under cases: {', '.join(forgotten[:12])}; add any that act",
                f"Kasus beban berikut ada dalam berkas tetapi tidak dipakai: {', '.join(forgotten[:12])}.",
                ("cases",),
            )
        )
    if cases:
        tabulate_combinations(section, strength_combinations(cases, analysis.quake), factored=True)
        tabulate_combinations(section, service_combinations(cases, analysis.quake), factored=False)
    if analysis.quake and max(analysis.quake.scale) > 1 and not {"Ex", "Ey"} & set(cases):
        reason = (
            "Geser dasar analisis kurang dari geser dasar statik, dan kombinasi dari program tidak dapat diskalakan."
        )
        section.unchecked("scaling", "Penskalaan gaya gempa", ["cases.Ex", "cases.Ey"], reason)
    elif analysis.quake and not analysis.combinations[True] and (missing := sorted({"Ex", "Ey"} - set(cases))):
        reason = "Proyek ini memikul gempa, tetapi kasus bebannya belum lengkap."
        section.unchecked("earthquake", "Gaya gempa", [f"cases.{case}" for case in missing], reason)


def _check_coverage(section: Section, analysis: Analysis) -> None:
    rows: list[list[Cell]] = []
    for kind, noun in _MEMBERS.items():
        if kind not in analysis.tables:
            continue
        places = analysis.tables[kind].places
        waived = {
            at for selection in analysis.input.ignore for at in matching(analysis, places, selection, strict=False)
        }
        left = [(at, place) for at, place in enumerate(places) if (kind, place) not in analysis.covered]
        ignored, uncovered = ([place for at, place in left if (at in waived) == wanted] for wanted in (True, False))
        rows.append([noun, len(places), len(places) - len(left), len(ignored), len(uncovered)])
        section.publish(f"{kind}.uncovered", len(uncovered))
        title = f"{noun} dalam model"
        if uncovered:
            section.unchecked(kind, title, ["from_analysis"], f"Tidak dicakup elemen mana pun: {listed(uncovered)}.")
        else:
            section.require(
                kind, title, True, "Semuanya dicakup" + " atau dikecualikan" * bool(ignored) + ".", detailing=True
            )
        if ignored:
            section.note(f"Dirancang di luar laporan ini: {listed(ignored)}.", important=True)
    if rows:
        headings = "Dalam model", "Dicakup", "Dikecualikan", "Tidak dicakup"
        section.table("Jumlah batang dan titik", [Column("Jenis"), *(Column(text, ONE, 0) for text in headings)], rows)
