"""The one place where a user's file is read and decoded."""

import codecs
from pathlib import Path

MAX_BYTES = 50_000_000


class Unreadable(Exception):
    """A file cannot be used. The message gives the reason and the remedy, without the file's name."""


def read_bytes(path: Path) -> bytes:
    try:
        if not path.exists():
            raise Unreadable("no such file; check its name and folder")
        if not path.is_file():
            raise Unreadable("not a file; name a file, not a folder")
        if path.stat().st_size > MAX_BYTES:
            raise Unreadable(f"larger than {MAX_BYTES // 10**6} MB; check that it is the right file")
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise Unreadable(f"cannot be read ({getattr(error, 'strerror', error)}); check its name and rights") from error


def read_text(path: Path) -> str:
    """Text in UTF-8, in UTF-16 with its mark, or else in the code page of Indonesian Windows."""
    data = read_bytes(path)
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if marked else ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise Unreadable("not a text file; save it as plain text in UTF-8 (from Excel: CSV UTF-8)")
