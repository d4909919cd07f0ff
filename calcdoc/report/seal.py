"""A PDF's own hash, kept in a comment inside it, so that a change to its pages shows too."""

import re

from calcdoc.bundle import sha256

_SEAL = re.compile(rb"%calcdoc-sha256 ([0-9a-f]{64})\n(?=startxref\s+\d+\s+%%EOF)")


def seal(pdf: bytes) -> bytes:
    # After the last object a comment moves no offset, and PDF/A forbids anything after %%EOF.
    at = pdf.rindex(b"startxref")
    return pdf[:at] + f"%calcdoc-sha256 {sha256(pdf)}\n".encode() + pdf[at:]


def broken_seal(pdf: bytes) -> str | None:
    """What is wrong with it, if anything."""
    if (found := _SEAL.search(pdf)) is None:
        return "the PDF has lost its seal: it was cut short, or saved again by another program"
    before, after, stated = pdf[: found.start()], pdf[found.end() :], found[1].decode()
    if sha256(before + after) == stated:
        return None
    end = after.index(b"%%EOF") + 5
    if any(sha256(before + after[: end + extra]) == stated for extra in (0, 1)):
        return "something was appended to the PDF, as a digital signature, an annotation or an edit does"
    return "the PDF does not match its seal"
