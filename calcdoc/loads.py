"""The loads on a member: given one by one, or combined from unfactored cases."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Annotated, Any, Generic, TypeVar

from pydantic import AfterValidator, model_validator

from calcdoc.codes.combinations import Factors, service_combinations, strength_combinations
from calcdoc.codes.register import cite
from calcdoc.errors import Refusal
from calcdoc.inputs.fields import Force, Model, Moment, Name
from calcdoc.sheet import ZERO, Column, Leaf, Section, Term, maximum, prose, total
from calcdoc.sheet.numbers import show
from calcdoc.sheet.units import Unit, kN, kNm


class Forces(Model):
    P: Force
    """Axial force, positive in compression."""
    Mx: Moment = 0.0
    """Moment about x; positive compresses the +y side."""
    My: Moment = 0.0
    """Moment about y; positive compresses the +x side."""
    Vx: Force = 0.0
    """Horizontal force along x."""
    Vy: Force = 0.0
    """Horizontal force along y."""


class Load(Forces):
    name: Name
    """Names the load in the report."""


def unique_names(entries: list[Any]) -> list[Any]:
    seen = set()
    for entry in entries:
        if entry.name in seen:
            raise ValueError(f"the name '{entry.name}' is used twice; give each entry its own")
        seen.add(entry.name)
    return entries


Loads = Annotated[list[Load], AfterValidator(unique_names)]


F = TypeVar("F", bound=Model)


class Cases(Model, Generic[F]):
    D: F
    """Dead load."""
    SIDL: F | None = None
    """Superimposed dead load, factored with D."""
    L: F | None = None
    """Live load."""
    Lr: F | None = None
    """Roof live load."""
    R: F | None = None
    """Rain load."""

    @model_validator(mode="before")
    @classmethod
    def _gravity_only(cls, data: Any) -> Any:
        lateral = [case for case in ("W", "E", "Ex", "Ey") if isinstance(data, dict) and case in data]
        if lateral:
            raise ValueError(
                f"only gravity cases are combined, not {', '.join(lateral)}; "
                "give combinations with wind or earthquake under loads and service_loads"
            )
        return data

    def present(self) -> dict[str, F]:
        return {case: forces for case, forces in self if forces is not None}


class LoadCases(Cases[Forces]):
    pass


@dataclass(frozen=True)
class Component:
    """One of the numbers that make up a load."""

    service: str
    factored: str
    title: str
    unit: Unit
    read: Callable[[Any], float]
    always: bool = False
    """Printed even where it is zero."""


Components = Mapping[str, Component]
COMPONENTS: Components = {
    "P": Component("P", "Pu", "Gaya aksial", kN, attrgetter("P"), always=True),
    "Mx": Component("Mx", "Mux", "Momen terhadap sumbu x", kNm, attrgetter("Mx")),
    "My": Component("My", "Muy", "Momen terhadap sumbu y", kNm, attrgetter("My")),
    "Vx": Component("Vx", "Vux", "Gaya horizontal arah x", kN, attrgetter("Vx")),
    "Vy": Component("Vy", "Vuy", "Gaya horizontal arah y", kN, attrgetter("Vy")),
}
SIGNS = (
    prose("Gaya aksial $P$ positif bila menekan."),
    prose("Momen $Mx$ positif menekan sisi +y; momen $My$ positif menekan sisi +x. $Vx$ searah x dan $Vy$ searah y."),
)
CASE_NAMES = {"D": "mati", "SIDL": "mati tambahan", "L": "hidup", "Lr": "hidup atap", "R": "hujan"}


@dataclass(frozen=True)
class Loading:
    """One service or factored load. A component is a number if it was given, an expression if it is combined."""

    name: str
    factored: bool
    kinds: Components
    components: dict[str, float | Term]
    dead_factor: float | None = None

    def value(self, component: str) -> float:
        found = self.components[component]
        return float(found.value if isinstance(found, Term) else found)

    def state(self, section: Section, component: str) -> Leaf:
        """Write one component on the sheet, unless it is a zero that can be left out."""
        kind, found = self.kinds[component], self.components[component]
        symbol, title = (kind.factored, "terfaktor") if self.factored else (kind.service, "layan")
        # "Momen terfaktor terhadap sumbu x", not "Momen terhadap sumbu x terfaktor".
        title = re.sub(r"(?= (terhadap|arah|di|per) )|$", f" {title}", kind.title, count=1)
        if not (kind.always or self.value(component)):
            return ZERO
        if not isinstance(found, Term):
            return section.given(symbol, title, found, kind.unit, note=self.name)
        return section.step(symbol, title, found, kind.unit, cite("5.3.1" if self.factored else "1727 2.4.1"))


def gather(
    section: Section,
    service: Sequence[Any],
    factored: Sequence[Any],
    cases: Cases[Any] | None,
    kinds: Components = COMPONENTS,
) -> tuple[list[Loading], list[Loading]]:
    """The service and the factored loads of a member, tabulated on the sheet. The given ones come first."""
    found = [_given(load, kinds, False) for load in service], [_given(load, kinds, True) for load in factored]
    if not (service or factored or cases):
        section.note("Beban belum diberikan.", important=True)
    if cases is not None:
        leaves = {case: _state_case(section.under(case), case, each, kinds) for case, each in cases.present().items()}
        found[0].extend(_combined(row, leaves, kinds, False) for row in service_combinations(leaves))
        found[1].extend(_combined(row, leaves, kinds, True) for row in strength_combinations(leaves))
    _tabulate(section, "Beban layan", found[0], "1727 2.4.1")
    _tabulate(section, "Beban terfaktor", found[1], "5.3.1")
    return found


def heaviest(leaves: Mapping[str, Term]) -> Term:
    """The largest factored sum of cases that all act the same way."""
    sums = [
        total(leaves[case] if factor == 1 else factor * leaves[case] for case, factor in row.items())
        for row in strength_combinations(leaves)
    ]
    return maximum(*sums) if sums[1:] else sums[0]


def refuse_name_clash(service: Sequence[Any], factored: Sequence[Any], cases: Cases[Any] | None) -> None:
    present = cases.present() if cases else {}
    for loads, combine in (service, service_combinations), (factored, strength_combinations):
        generated = {_name(row, present) for row in combine(present)} if present else set()
        if name := next((load.name for load in loads if load.name in generated), None):
            raise Refusal(f"a given load and a combination are both called '{name}'; rename the load", "load_cases")


def _given(load: Any, kinds: Components, factored: bool) -> Loading:
    return Loading(load.name, factored, kinds, {key: kind.read(load) for key, kind in kinds.items()})


def _state_case(section: Section, case: str, forces: Any, kinds: Components) -> dict[str, Leaf]:
    return {
        key: section.given(f"{kind.service}_{case}", f"{kind.title} akibat beban {CASE_NAMES[case]}", value, kind.unit)
        for key, kind in kinds.items()
        if (value := kind.read(forces))
    }


def _name(factors: Factors, cases: Collection[str]) -> str:
    written = {case: "(D + SIDL)" if case == "D" and "SIDL" in cases else case for case in factors}
    return " + ".join(("" if factor == 1 else show(factor)) + written[case] for case, factor in factors.items())


def _combined(factors: Factors, leaves: dict[str, dict[str, Leaf]], kinds: Components, factored: bool) -> Loading:
    def part(case: str, component: str) -> Term:
        members = ["D", "SIDL"] if case == "D" else [case]
        term = total(leaves.get(member, {}).get(component, ZERO) for member in members)
        return term if factors[case] == 1 else factors[case] * term

    components: dict[str, float | Term] = {key: total(part(case, key) for case in factors) for key in kinds}
    return Loading(_name(factors, leaves), factored, kinds, components, factors["D"])


def _tabulate(section: Section, caption: str, loadings: list[Loading], clause: str) -> None:
    if not loadings:
        return
    kinds = loadings[0].kinds.items()
    used = {key: kind for key, kind in kinds if kind.always or any(loading.value(key) for loading in loadings)}
    symbols = {key: kind.factored if loadings[0].factored else kind.service for key, kind in used.items()}
    combined = any(loading.dead_factor for loading in loadings)
    section.table(
        caption,
        [Column("Beban"), *(Column(prose(f"${symbols[key]}$"), kind.unit) for key, kind in used.items())],
        ([loading.name, *map(loading.value, used)] for loading in loadings),
        ref=cite(clause) if combined else None,
    )
