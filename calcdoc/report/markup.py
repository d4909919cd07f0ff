"""Formulas and text as lean HTML. WeasyPrint has no MathML, and its time goes with the number of boxes."""

from decimal import Decimal

from markupsafe import Markup, escape

from calcdoc.sheet.formula import Node, bracketed, first
from calcdoc.sheet.numbers import indonesian
from calcdoc.sheet.symbols import glyphs
from calcdoc.sheet.text import Symbol, Text

_NAMES = {"max": "maks", "log10": "log"}
_FENCES = {"group": "()", "abs": "||", "ceil": "⌈⌉"}


def symbol(name: str) -> Markup:
    written = glyphs(name)
    base = escape(written.base) if written.upright else Markup("<i>{}</i>").format(written.base)
    return base + Markup("<sub>{}</sub>").format(written.subscript) if written.subscript else base


def text(content: Text | Node) -> Markup:
    if isinstance(content, Node):
        return formula(content, stack=False)
    if isinstance(content, str):
        return escape(content)
    return Markup("").join(symbol(part.name) if isinstance(part, Symbol) else part for part in content.parts)


def formula(node: Node, *, stack: bool = True) -> Markup:
    return Markup(_html(bracketed(node, stack=stack), _has_named_symbol(node)))


def width(node: Node) -> float:
    """Roughly how many digits wide a formula prints."""
    return _width(bracketed(node, stack=True))


def _width(node: Node) -> float:
    widths = [_width(arg) for arg in node.args]
    match node.op:
        case "number":
            return len(indonesian(Decimal(node.text))) - 0.4
        case "symbol":
            return 1.2 * len(glyphs(node.text).base) + 0.6 * len(glyphs(node.text).subscript)
        case "frac":
            return max(widths) + 1
        case "min" | "max" | "log10":
            return sum(widths) + 4 + len(widths)
        case "pow":
            return widths[0] + 0.7 * widths[1]
    return sum(widths) + 2


def _has_named_symbol(node: Node) -> bool:
    return (node.op == "symbol" and node.text != "pi") or any(map(_has_named_symbol, node.args))


def _is_tall(node: Node) -> bool:
    return node.op == "frac" or any(map(_is_tall, node.args))


def _fenced(pair: str, inside: str, node: Node) -> str:
    left, right = (f'<span class="tall">{mark}</span>' for mark in pair) if _is_tall(node) else pair
    return f"{left}{inside}{right}"


def _html(node: Node, symbolic: bool) -> str:
    html = _bare(node, [_html(arg, symbolic) for arg in node.args], symbolic)
    return f"<u>{html}</u>" if node.governs else html


def _bare(node: Node, parts: list[str], symbolic: bool) -> str:
    match node.op:
        case "number":
            return indonesian(Decimal(node.text))
        case "symbol":
            return str(symbol(node.text))
        case "add":
            return "\u00a0+ ".join(parts)
        case "sub":
            return "\u00a0− ".join(parts)
        case "neg":
            return f"−{parts[0]}"
        case "mul":
            adjoin = symbolic and first(node.args[1]).op not in ("number", "frac")
            return ("\u00a0" if adjoin else "\u00a0× ").join(parts)
        case "div":
            return "/".join(parts)
        case "frac":
            return f'<span class="frac"><span>{parts[0]}</span>{parts[1]}</span>'
        case "pow":
            # A superscript beside a tall bracket must sit at its top.
            return f"{parts[0]}<sup{' class=high' if _is_tall(node.args[0]) else ''}>{parts[1]}</sup>"
        case "sqrt":
            return f'√<span class="root">{parts[0]}</span>'
        case op if op in _FENCES:
            return _fenced(_FENCES[op], parts[0], node)
    return _NAMES.get(node.op, node.op) + _fenced("()", "; ".join(parts), node)
