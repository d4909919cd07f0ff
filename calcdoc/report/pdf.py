"""HTML to PDF with WeasyPrint."""

import contextlib
import gc
import io
from collections.abc import Iterator

from calcdoc.errors import OutputError

_NO_PANGO = """\
the PDF needs the Pango library, which could not be loaded. Install it:
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:           brew install pango
  Windows:         install MSYS2, then in its UCRT64 shell: pacman -S mingw-w64-ucrt-x86_64-pango
                   and set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder
Or leave the PDF out with --to html,json"""


class Engine:
    def __init__(self) -> None:
        try:
            # WeasyPrint prints its own advice before it raises.
            with contextlib.redirect_stdout(io.StringIO()):
                import weasyprint
        except (OSError, ImportError) as error:
            raise OutputError(_NO_PANGO) from error
        self._weasyprint = weasyprint

    def convert(self, html: str) -> bytes:
        from weasyprint.text.fonts import FontConfiguration
        from weasyprint.urls import URLFetcher

        # Everything that a report shows is inside its HTML, so no other address is ever opened.
        document = self._weasyprint.HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}))
        with _rare_collections():
            # The fonts are cut down already, and cutting them again may stamp the time into them.
            pdf: bytes = document.write_pdf(font_config=FontConfiguration(), full_fonts=True)
        return pdf


@contextlib.contextmanager
def _rare_collections() -> Iterator[None]:
    """Layout makes millions of long-lived objects, which the collector would otherwise scan again and again."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
