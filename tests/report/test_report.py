import base64
import re
import sys
from pathlib import Path

import pypdf
import pypdfium2
import pytest

import calcdoc
from calcdoc.report import pdf
from calcdoc.report.html import Pages
from tests.support.projects import FOOTING, JAKARTA, ROOT, Folder, changed

AWKWARD = '<script>{{ 7*7 }}</script> $x_$ \\ "a" & #'
MM = 72 / 25.4


def results_of(path):
    return calcdoc.calculate(calcdoc.load(path))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A sounding whose table runs over a page, and a failing corner footing with the longest formulas."""
    folder = Folder(tmp_path_factory.mktemp("report"))
    folder.file("logo.svg", (ROOT / "tests/frozen/format-1/logo.svg").read_bytes())
    footing = changed(
        FOOTING, description=AWKWARD, B=2, L=2.4, column={"b": 400, "h": 400, "x": 0.8, "y": -1.0},
        loads=[{"name": "<i>$U$", "P": 560, "Mx": 330, "My": -240}],
        service_loads=[{"name": "$S$", "P": 400, "Mx": 90}],
    )  # fmt: skip
    path = folder.project(
        project={"name": AWKWARD, "number": "DOK-7", "revision": "B", "logo": "logo.svg"},
        soundings=[{"id": "S-2", "file": str(JAKARTA / "sondir-S-2.csv"), "water_table": 4}],
        footings=[footing],
    )
    calcdoc.render(results_of(path), folder.path / "out")
    return folder.path / "out"


@pytest.fixture(scope="module")
def pages(built):
    return [
        " ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(built / "laporan.pdf")
    ]


def test_every_page_is_a4_and_has_its_title_block(built, pages):
    assert {tuple(map(round, page.get_size())) for page in pypdfium2.PdfDocument(built / "laporan.pdf")} == {(595, 842)}
    for number, text in enumerate(pages, 1):
        assert f"Halaman {number} dari {len(pages)}" in text
        assert AWKWARD in text
        assert "DOK-7" in text


def test_nothing_is_printed_outside_the_margins(built):
    for page in pypdfium2.PdfDocument(built / "laporan.pdf"):
        text = page.get_textpage()
        boxes = [text.get_rect(index) for index in range(text.count_rects())]
        assert min(box[0] for box in boxes) > 22 * MM
        assert max(box[2] for box in boxes) < 195.5 * MM


def test_bookmarks_and_contents_lead_to_the_right_pages(built, pages):
    reader = pypdf.PdfReader(built / "laporan.pdf")
    marks = {
        mark.title: reader.get_destination_page_number(mark) for mark in reader.outline if not isinstance(mark, list)
    }
    assert list(marks) == [
        "Lembar pengesahan", "Daftar isi", "1 Ringkasan hasil", "2 Dasar perencanaan", "3 Uji sondir S-2",
        "4 Fondasi telapak F1", "A Daftar notasi", "B Pasal dan rujukan yang dikutip",
    ]  # fmt: skip
    assert re.search(rf"Fondasi telapak F1[ .]+{marks['4 Fondasi telapak F1'] + 1}\b", pages[2])
    assert all(word in pages[1] for word in ("Disusun oleh", "Diperiksa oleh", "Disahkan oleh", "TIDAK AMAN"))


def test_table_headers_repeat_figures_are_vector_and_fonts_are_ours(built, pages):
    assert sum(bool(re.search(r"JHL kg/cm R ?f %", text)) for text in pages) == 2
    reader = pypdf.PdfReader(built / "laporan.pdf")
    assert not any(page.images for page in reader.pages)
    fonts = {font.get_object()["/BaseFont"] for page in reader.pages for font in page["/Resources"]["/Font"].values()}
    assert all("Report" in font for font in fonts)


def test_no_english_is_left(pages):
    english = r"\b(the|and|of|footing|column|load|pass|fail|check|shear|depth|max|req|none|nan|true|false)\b"
    assert re.findall(english, " ".join(pages), re.IGNORECASE) == []


def test_the_html_is_self_contained_and_its_links_hold(built):
    html = (built / "laporan.html").read_text(encoding="utf-8")
    addresses = re.findall(r'(?:src|href)="([^"]*)"', html) + re.findall(r"url\(([^)]*)\)", html)
    assert all(address.startswith(("#", "data:")) for address in addresses)
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert {address[1:] for address in addresses if address.startswith("#")} <= set(ids)
    assert "<script" not in html
    assert "&lt;script&gt;{{ 7*7 }}" in html
    assert "&lt;i&gt;$U$" in html
    assert str(JAKARTA) not in html


def test_figures_write_decimal_commas(built):
    html = (built / "laporan.html").read_text(encoding="utf-8")
    drawn = "".join(base64.b64decode(svg).decode() for svg in re.findall(r'svg\+xml;base64,([^"]+)"', html))
    labels = re.findall(r"<!-- (.*?) -->", drawn)
    assert "Muka air tanah 4,00 m" in labels
    assert [label for label in labels if re.search(r"\d\.\d{1,2}(?!\d)", label)] == []


@pytest.fixture
def small(folder):
    folder.file("s.csv", "z,Cw,Tw\n0.2,5,8\n0.4,12,18\n")
    return folder.project(soundings=[{"id": "S1", "file": "s.csv", "friction_factor": 0.1}])


def test_the_same_input_gives_the_same_bytes(small, tmp_path):
    first, second = (calcdoc.render(results_of(small), tmp_path / name) for name in "ab")
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in second]


def test_soundings_alone_are_not_called_aman(small):
    summary = Pages(results_of(small)).html(paged=False).split('id="summary"')[1].split("</section>")[0]
    assert "AMAN" not in summary


def test_a_project_overrides_one_template(small, folder):
    folder.file("templates/cover.html", "<p>Sampul {{ project.name }}</p>")
    html = Pages(results_of(small)).html(paged=False)
    assert "<p>Sampul Uji</p>" in html
    assert "Lembar pengesahan" in html


@pytest.mark.parametrize("line", ["{% if %}", "{{ nothing }}", "{{ project.__class__.__mro__ }}", "{{ 1 / 0 }}"])
def test_a_faulty_override_is_named_and_nothing_is_written(small, folder, line):
    folder.file("templates/cover.html", f"<p>\n{line}")
    with pytest.raises(calcdoc.OutputError, match=r"^templates/cover\.html:2: "):
        calcdoc.render(results_of(small), folder.path / "out", to="json,html")
    assert not (folder.path / "out").exists()


def test_the_pdf_engine_opens_no_file(folder):
    sheet = folder.file("outside.css", "p::after { content: 'DIBACA' }")
    made = pdf.Engine().convert(f'<link rel="stylesheet" href="{sheet.as_uri()}"><p>Isi</p>')
    assert pypdfium2.PdfDocument(made)[0].get_textpage().get_text_range().strip() == "Isi"


def test_without_pango_the_error_says_how_to_get_it(small, folder, monkeypatch):
    folder.file("broken/weasyprint.py", "raise OSError('cannot load library libpango-1.0-0')")
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.syspath_prepend(folder.path / "broken")
    with pytest.raises(calcdoc.OutputError, match="apt install libpango"):
        calcdoc.render(results_of(small), folder.path / "out")


def test_a_failed_write_leaves_the_old_files(small, folder, monkeypatch):
    folder.file("out/laporan.html", "lama")
    folder.file("out/results.json", "lama")
    replace = Path.replace

    def locked(source, target):
        if target.name == "results.json":
            raise PermissionError(13, "Permission denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(calcdoc.OutputError, match="close the report"):
        calcdoc.render(results_of(small), folder.path / "out", to=["html", "json"])
    left = {path.name: path.read_text() for path in (folder.path / "out").iterdir()}
    assert left == {"laporan.html": "lama", "results.json": "lama"}
