"""Published values. Each comparison is a row of docs/validation.md, which docs/make_validation.py writes."""

from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "validation.md"
collected = None
"""A dictionary of rows by source while the page is being written."""


def assert_published(item, source, expected, rel=1e-3, note=""):
    item.assert_near(expected, rel)
    rows = [
        f"| `{key}` | {value:.5g} | {item[key]:.5g} | {100 * (item[key] / value - 1):+z.1f} % | {note} |"
        for key, value in expected.items()
    ]
    if collected is not None:
        collected.setdefault(source, []).extend(rows)
        return
    page = PAGE.read_text(encoding="utf-8")
    assert [row for row in (source, *rows) if row not in page] == [], "run python docs/make_validation.py"
