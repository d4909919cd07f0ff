"""The one place where a workbook (xlsx, xls, ods) is opened."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from calcdoc.inputs.files import Unreadable

MAX_UNPACKED = 500_000_000
MAX_CELLS = 20_000_000
_SIGNATURES = b"PK\3\4", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """By content, since many programs save text under the name .xls."""
    return data.startswith(_SIGNATURES)


def read_sheets(data: bytes, *, merged: bool = False) -> Iterator[tuple[str, list[list[Any]]]]:
    """Name and rows of each sheet. With `merged`, a heading that spans cells stands in each of them."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if data.startswith(b"PK"):
            _refuse_oversize(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
            for (top, left), (_, right) in (sheet.merged_cell_ranges if merged else None) or ():
                if top < len(rows) and left < len(rows[top]) and isinstance(text := rows[top][left], str):
                    rows[top][left : right + 1] = [text] * len(rows[top][left : right + 1])
            yield name, rows
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, NotImplementedError) as error:
        raise Unreadable(f"not a workbook that can be read ({error}); save it again as xlsx") from error


def _refuse_oversize(data: bytes) -> None:
    """A sheet is held as a full rectangle, so one stray cell far away would take all memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as book:
        if sum(entry.file_size for entry in book.infolist()) > MAX_UNPACKED:
            raise Unreadable(f"unpacks to over {MAX_UNPACKED // 10**6} MB; export only the tables that are needed")
        for name in (name for name in book.namelist() if "worksheets/" in name and name.endswith(".xml")):
            xml = book.read(name)
            last = re.match(rb'<c r="[A-Z]+(\d+)', xml[max(xml.rfind(b'<c r="', 0, xml.rfind(b"</c>")), 0) :][:30])
            far = set(re.findall(rb'<c r="([A-Z]{2,3})\d+"[^>/]*>', xml))
            width = max((sum((c - 64) * 26**n for n, c in enumerate(each[::-1])) for each in far), default=26)
            if last and int(last[1]) * width > MAX_CELLS:
                raise Unreadable(f"a sheet spans over {MAX_CELLS // 10**6} million cells; delete stray cells or rows")
