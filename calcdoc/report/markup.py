"""Formulas and text as lean HTML. WeasyPrint has no MathML, and its time goes with the number of boxes."""

import re
from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup, escape

from calcdoc.sheet.blocks import Step
from calcdoc.sheet.formula import Node, bracketed, first
from calcdoc.sheet.numbers import indonesian
from calcdoc.sheet.symbols import glyphs
from calcdoc.sheet.terms import TRIGONOMETRY
from calcdoc.sheet.text import Symbol, Text

_BESIDE, _BELOW = 51, 81
"""Digits that fit on a line beside a step's title, and below it."""
_NAMES = {"max": "maks", "log10": "log"}
_FENCES = {"group": "()", "abs": "∣∣", "ceil": "⌈⌉"}


def symbol(name: str) -> Markup:
    written = glyphs(name)
    letters = written.base.removesuffix("′")
    base = escape(letters) if written.upright else Markup("<i>{}</i>").format(letters)
    if letters != written.base:
        base += Markup('<span class="prime">′</span>' if written.subscript else "′")
    return base + Markup("<sub>{}</sub>").format(written.subscript) if written.subscript else base


def text(content: Text | Node) -> Markup:
    if isinstance(content, Node):
        return formula(content, stack=False)
    if isinstance(content, str):
        return escape(content)
    return Markup("").join(symbol(part.name) if isinstance(part, Symbol) else part for part in content.parts)


def title(content: Text) -> Markup:
    """Keeps the name of an axis with the word before it."""
    return Markup(re.sub(r"\b(sumbu|arah|searah) (?=[xy]\b)", "\\1\u00a0", str(text(content))))


def formula(node: Node, *, stack: bool = True) -> Markup:
    return Markup(_html(bracketed(node, stack=stack), _has_named_symbol(node)))


@dataclass(frozen=True)
class Equation:
    lines: list[Markup]
    """What follows the symbol. Each line starts with "="."""
    broad: bool
    """Too wide to stand beside its title."""


def equation(step: Step) -> Equation:
    """Fill the lines with whole members of the equation, so that it breaks at "=" only."""
    result = formula(step.result)
    members = {formula(node): width(node) for node in (step.formula, step.substitution, step.candidates) if node}
    worked = bool(members)
    members.pop(result, None)
    result += step.unit.suffix
    members[Markup("<b>{}</b>").format(result) if worked else result] = 1.1 * (
        width(step.result) + len(step.unit.label)
    )
    broad = max(members.values()) + 3 > _BESIDE
    lines: list[Markup] = []
    left = 0.0
    for member, size in members.items():
        if size + 3 > left:
            lines.append("=\u00a0" + member)
            left = _BELOW if broad else _BESIDE
        else:
            lines[-1] += " =\u00a0" + member
        left -= size + 3
    return Equation(lines, broad)


def width(node: Node) -> float:
    """Roughly how many digits wide a formula prints."""
    return _width(bracketed(node, stack=True), _has_named_symbol(node))


def _width(node: Node, symbolic: bool) -> float:
    widths = [_width(arg, symbolic) for arg in node.args]
    match node.op:
        case "number":
            return sum(1 if character.isdigit() else 0.5 for character in indonesian(Decimal(node.text)))
        case "symbol":
            return 1.2 * len(glyphs(node.text).base) + 0.65 * len(glyphs(node.text).subscript)
        case "frac":
            return max(widths) + 1
        case "min" | "max" | "log10" | "sin" | "cos" | "tan":
            return sum(widths) + 4.6 + len(widths)
        case "pow":
            return widths[0] + 0.75 * widths[1]
        case "mul" if symbolic and _adjoins(node):
            return sum(widths) + 0.5
    return sum(widths) + {"div": 0.6, "neg": 1.3, "add": 2.4, "sub": 2.4, "mul": 2.3}.get(node.op, 1.7)


def _adjoins(product: Node) -> bool:
    """Whether a product of symbols can do without its sign."""
    return first(product.args[1]).op not in ("number", "frac")


def _has_named_symbol(node: Node) -> bool:
    return (node.op == "symbol" and node.text != "pi") or any(map(_has_named_symbol, node.args))


def _is_tall(node: Node) -> bool:
    return node.op == "frac" or any(map(_is_tall, node.args))


def _fenced(pair: str, inside: str, node: Node) -> str:
    left, right = (f'<span class="tall">{mark}</span>' if _is_tall(node) else mark for mark in pair)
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
            return ("\u00a0" if symbolic and _adjoins(node) else "\u00a0× ").join(parts)
        case "div":
            return "/".join(parts)
        case "frac":
            return f'<span class="frac"><span>{parts[0]}</span>{parts[1]}</span>'
        case "pow":
            # A superscript beside a tall bracket must sit at its top.
            return f"{parts[0]}<sup{' class=high' if _is_tall(node.args[0]) else ''}>{parts[1]}</sup>"
        case "sqrt" | "cbrt":
            return f'{"√" if node.op == "sqrt" else "∛"}<span class="root">{parts[0]}</span>'
        case op if op in TRIGONOMETRY and not symbolic:
            return f"{op}({parts[0]}°)"
        case op if op in _FENCES:
            return _fenced(_FENCES[op], parts[0], node)
    return _NAMES.get(node.op, node.op) + _fenced("()", "; ".join(parts), node)
