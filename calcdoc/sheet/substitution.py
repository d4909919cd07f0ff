"""From an expression to its printed lines: the symbols, then numbers that add up as printed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from calcdoc.errors import CalculationError
from calcdoc.sheet.formula import Node, number, power_of_ten, work_out
from calcdoc.sheet.numbers import ALL_DIGITS, DIGITS, exact, last_place, rounded
from calcdoc.sheet.terms import PI, Leaf, Recast, Term
from calcdoc.sheet.units import Unit


def symbolic(term: Term) -> Node:
    if isinstance(term, Recast):
        return symbolic(term.args[0])
    if not isinstance(term, Leaf):
        return Node(term.op, tuple(map(symbolic, term.args)))
    if term.symbol:
        return Node("symbol", text=term.symbol, source=term.key)
    return number(exact(term.value / term.unit.factor))


def leaf_number(leaf: Leaf, digits: int = DIGITS) -> Node:
    return number(rounded(leaf.value / leaf.unit.factor, ALL_DIGITS if leaf.exact else digits), leaf.key)


def substituted(term: Term, unit: Unit, *, candidates: bool = False) -> Node:
    """The numbers of `term`, with as many digits as it takes to give its result to the last printed place.

    With `candidates`, each argument of a min or max is replaced by its own value.
    """
    value = term.value / unit.factor
    tolerance = float(last_place(value)) / 2 if value else 1e-7
    for digits in range(DIGITS, ALL_DIGITS + 1):
        node = _Numbers(digits, candidates).of(term, unit.factor).at(unit.factor)
        if abs(work_out(node) - value) <= tolerance:
            return node
    raise CalculationError("its numbers cancel too closely to be printed in a line that adds up")


def has_compound_candidates(term: Term) -> bool:
    if term.op in ("min", "max") and not all(isinstance(arg, Leaf) for arg in term.args):
        return True
    return any(map(has_compound_candidates, term.args))


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-12)


def _is_decimal(ratio: float) -> bool:
    return exact(ratio).normalize().as_tuple().digits == (1,)


def _factor(value: Decimal) -> Node:
    return power_of_ten(value.adjusted()) if _is_decimal(float(value)) and value >= 1000 else number(value)


@dataclass(frozen=True)
class _Scaled:
    """Printed arithmetic, and what one unit of its result is worth in N and mm."""

    node: Node
    scale: float

    def at(self, scale: float) -> Node:
        """The arithmetic with the conversion that brings it to `scale` written out."""
        if _same(self.scale, scale):
            return self.node
        times, over = exact(self.scale / scale).normalize(), exact(scale / self.scale).normalize()
        if (len(times.as_tuple().digits), times < 1) <= (len(over.as_tuple().digits), over < 1):
            return Node("mul", (self.node, _factor(times)))
        return Node("div", (self.node, _factor(over)), text="inline")


@dataclass(frozen=True)
class _Numbers:
    digits: int
    candidates: bool

    def of(self, term: Term, wanted: float | None = None) -> _Scaled:
        if term is PI:
            return _Scaled(symbolic(term), 1.0)
        if isinstance(term, Leaf):
            return _Scaled(leaf_number(term, self.digits), term.unit.factor)
        if isinstance(term, Recast):
            if term.op == "strip":
                return _Scaled(self.at(term.args[0], term.unit.factor), 1.0)
            inner = self.of(term.args[0])
            return _Scaled(inner.node, inner.scale * term.unit.factor)
        match term.op:
            case "add" | "sub" | "min" | "max":
                return self._alike(term, wanted)
            case "mul" | "div":
                a, b = map(self.of, term.args)
                scale = a.scale * b.scale if term.op == "mul" else a.scale / b.scale
                return _Scaled(Node(term.op, (a.node, b.node)), scale)
            case "neg" | "abs":
                inner = self.of(term.args[0], wanted)
                return _Scaled(Node(term.op, (inner.node,)), inner.scale)
            case "pow" | "sqrt":
                return self._power(term)
        return _Scaled(Node(term.op, (self.at(term.args[0], 1.0),)), 1.0)

    def at(self, term: Term, scale: float, printed: _Scaled | None = None) -> Node:
        if isinstance(term, Leaf) and term is not PI:
            # An engineer writes 350 mm as 0,35 among metres. A constant must stay as the standard prints it.
            movable = term.symbol is not None and _is_decimal(term.unit.factor / scale)
            if movable or term.value == 0:
                return leaf_number(term.to(Unit("", scale)), self.digits)
        return (printed or self.of(term, scale)).at(scale)

    def _power(self, term: Term) -> _Scaled:
        exponent = 0.5 if term.op == "sqrt" else term.args[1].value
        base = self.of(term.args[0])
        if not _is_decimal(base.scale**exponent):
            base = _Scaled(base.at(1.0), 1.0)
        return _Scaled(Node(term.op, (base.node, *map(symbolic, term.args[1:]))), base.scale**exponent)

    def _alike(self, term: Term, wanted: float | None) -> _Scaled:
        """A sum, min or max, whose operands must share one unit."""
        printed = [self.of(arg, wanted) for arg in term.args]
        scale = _common_scale(term.args, printed, wanted)
        nodes = [self.at(arg, scale, done) for arg, done in zip(term.args, printed, strict=True)]
        if term.op in ("min", "max"):
            if self.candidates:
                nodes = [
                    node if isinstance(arg, Leaf) else number(rounded(arg.value / scale, self.digits))
                    for arg, node in zip(term.args, nodes, strict=True)
                ]
            chosen = [arg.value for arg in term.args].index(term.value)
            nodes[chosen] = replace(nodes[chosen], governs=True)
        return _Scaled(Node(term.op, tuple(nodes)), scale)


def _common_scale(args: Sequence[Term], printed: Sequence[_Scaled], wanted: float | None) -> float:
    """The unit that needs the fewest written conversions."""

    def preference(pair: tuple[Term, _Scaled]) -> tuple[int, bool]:
        arg, done = pair
        rigidity = 1
        if isinstance(arg, Leaf):
            rigidity = 2 if arg.symbol else 0 if arg.value else 3
        is_wanted = wanted is not None and _same(done.scale, wanted)
        return rigidity, not is_wanted

    return min(zip(args, printed, strict=True), key=preference)[1].scale
