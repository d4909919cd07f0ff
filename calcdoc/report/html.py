"""The report as one self-contained HTML page, through Jinja."""

import base64
import traceback
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from calcdoc.errors import OutputError
from calcdoc.report import markup, outline
from calcdoc.report.figures import as_svg
from calcdoc.report.fonts import font_faces
from calcdoc.results import Results
from calcdoc.sheet.blocks import Figure
from calcdoc.sheet.numbers import show_ratio
from calcdoc.sheet.text import plain
from calcdoc.version import __version__

_FONTS = "/* fonts */"


def _own_templates() -> Path:
    """Inside the package once installed; beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "templates" if (package / "templates").is_dir() else package.parent / "templates"


def _data_uri(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


class Pages:
    """Draws the figures once, for the screen and the paged version alike."""

    def __init__(self, results: Results) -> None:
        self._overrides = results.templates
        folders = [folder for folder in (results.templates, _own_templates()) if folder]
        # A project's templates may come from someone else.
        self._environment = ImmutableSandboxedEnvironment(
            loader=FileSystemLoader(folders, encoding="utf-8-sig"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        sheets, logo = results.sheets, results.front.logo
        drawn = {
            id(block): _data_uri(as_svg(block), "image/svg+xml")
            for sheet in sheets
            for block in sheet.blocks
            if isinstance(block, Figure)
        }
        self._environment.filters.update(
            text=markup.text,
            caption=markup.title,
            symbol=markup.symbol,
            formula=markup.formula,
            equation=markup.equation,
            plain=plain,
            ratio=show_ratio,
            picture=lambda figure: drawn[id(figure)],
        )
        self._context: dict[str, Any] = {
            "title": outline.title(sheets),
            "designed": any(sheet.subject == "structure" for sheet in sheets),
            "project": results.front,
            "logo": _data_uri(logo.data, logo.media_type) if logo else "",
            "status": results.status,
            "has_checks": any(sheet.checks for sheet in sheets),
            "chapters": outline.chapters(sheets),
            "materials": outline.materials(sheets),
            "conventions": outline.conventions(sheets),
            "notation": outline.notation(sheets),
            "citations": outline.citations(sheets),
            "version": __version__,
        }

    def html(self, *, paged: bool) -> str:
        try:
            page = self._environment.get_template("report.html").render(self._context, paged=paged)
        except Exception as error:
            place = self._place_in_override(error)
            if place is None:
                raise
            raise OutputError(f"{place}: {error}; correct the template or remove it") from error
        return page.replace(_FONTS, font_faces(page, paged=paged), 1)

    def _place_in_override(self, error: Exception) -> str | None:
        if self._overrides is None or not self._overrides.is_dir():
            return None
        frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, TemplateSyntaxError):
            frames.append((error.filename or "", error.lineno))
        for file, line in reversed(frames):
            if Path(file).is_relative_to(self._overrides):
                return f"templates/{Path(file).relative_to(self._overrides).as_posix()}:{line}"
        return "templates"
