"""Tables in the layouts that the analysis programs export."""

import csv
import io

import xlsxwriter

CASE = ["Output Case", "Case Type", "Step Type", "Step Number"]
FORCES = ["P", "V2", "V3", "T", "M2", "M3"]
FORCE_UNITS = ["kN"] * 3 + ["kN-m"] * 3


def frames(kind, rows):
    """Current ETABS. A row is storey, label, case, step type, station and the six forces."""
    return [
        [f"TABLE:  Element Forces - {kind}s"],
        ["Story", kind, "Unique Name", *CASE, "Station", *FORCES],
        [""] * 7 + ["m", *FORCE_UNITS],
        *([storey, label, 99, case, _type(case), step, "", *rest] for storey, label, case, step, *rest in rows),
    ]


def reactions(rows):
    """A row is label, case, step type, FX, FY, FZ, MX and MY."""
    return [
        ["TABLE:  Joint Reactions"],
        ["Story", "Label", "Unique Name", *CASE, "FX", "FY", "FZ", "MX", "MY", "MZ"],
        [""] * 7 + FORCE_UNITS,
        *(["Base", label, 99, case, _type(case), step, "", *rest, 0] for label, case, step, *rest in rows),
    ]


def _type(case):
    return {"RS": "LinRespSpec", "Mo": "LinModEigen", "CO": "Combination"}.get(case[:2], "LinStatic")


def workbook(*tables):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        for table in tables:
            sheet = book.add_worksheet()
            for line, row in enumerate(table):
                sheet.write_row(line, 0, row)
    return data.getvalue()


def delimited(table, delimiter=",", decimal="."):
    text = io.StringIO()
    rows = ([str(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in table)
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()
