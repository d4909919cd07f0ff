"""One table, saved in the ways that people save tables."""

import io

import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from tests.support.exports import delimited, workbook


def xls(rows):
    book, data = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    for line, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(line, column, cell)
    book.save(data)
    return data.getvalue()


def ods(rows):
    book, table, data = OpenDocumentSpreadsheet(), Table(name="Data"), io.BytesIO()
    for row in rows:
        table.addElement(line := TableRow())
        for cell in row or [""]:
            kind = {"valuetype": "string"} if isinstance(cell, str) else {"valuetype": "float", "value": cell}
            line.addElement(element := TableCell(**kind))
            element.addElement(P(text=str(cell)))
    book.spreadsheet.addElement(table)
    book.write(data)
    return data.getvalue()


def merged(rows, *ranges):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for cells in ranges:
            sheet.merge_range(cells, "")
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)
    return data.getvalue()


WAYS = {
    "t.csv": delimited,
    "t.tsv": lambda rows: delimited(rows, "\t"),
    "bom.csv": lambda rows: delimited(rows, ";", ",").encode("utf-8-sig"),
    "windows.csv": lambda rows: delimited(rows, ";", ",").encode("cp1252"),
    "unicode.txt": lambda rows: delimited(rows, "\t", ",").encode("utf-16"),
    "text.xls": lambda rows: delimited(rows, "\t"),
    "t.xlsx": workbook,
    "t.xls": xls,
    "t.ods": ods,
}


def as_on_a_form(rows, header):
    """Under a title block, with empty rows, and the first `header` rows again after a page break."""
    title = [["Laboratorium Mekanika Tanah"], ["Proyek", "Ruko Café"], ["Tanggal uji", "12 Mei 2026"], []]
    middle = (len(rows) + header) // 2
    return [*title, *rows[:middle], [], [], *rows[:header], *rows[middle:], []]
