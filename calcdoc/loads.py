"""The loads on a member: given one by one, or combined from unfactored cases."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import AfterValidator, model_validator

from calcdoc.codes.combinations import Factors, service_combinations, strength_combinations
from calcdoc.codes.register import cite
from calcdoc.inputs.fields import Force, Model, Moment, Name
from calcdoc.sheet import SCRATCH, ZERO, Column, Leaf, Section, Term, prose, total
from calcdoc.sheet.numbers import show
from calcdoc.sheet.units import kN, kNm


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


class LoadCases(Model):
    D: Forces
    """Dead load."""
    SIDL: Forces | None = None
    """Superimposed dead load, factored with D."""
    L: Forces | None = None
    """Live load."""
    Lr: Forces | None = None
    """Roof live load."""
    R: Forces | None = None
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

    def present(self) -> dict[str, Forces]:
        return {case: forces for case, forces in self if forces is not None}


COMPONENTS = {
    "P": ("Pu", "Gaya aksial", kN),
    "Mx": ("Mux", "Momen terhadap sumbu x", kNm),
    "My": ("Muy", "Momen terhadap sumbu y", kNm),
    "Vx": ("Vux", "Gaya horizontal arah x", kN),
    "Vy": ("Vuy", "Gaya horizontal arah y", kN),
}
SIGNS = (
    prose("Gaya aksial $P$ positif bila menekan."),
    prose("Momen $Mx$ positif menekan sisi +y; momen $My$ positif menekan sisi +x. $Vx$ searah x dan $Vy$ searah y."),
)
_CASE_NAMES = {"D": "mati", "SIDL": "mati tambahan", "L": "hidup", "Lr": "hidup atap", "R": "hujan"}


@dataclass(frozen=True)
class Loading:
    """One service or factored load. A component is a number if it was given, an expression if it is combined."""

    name: str
    factored: bool
    components: dict[str, float | Term]
    dead_factor: float | None = None

    def value(self, component: str) -> float:
        found = self.components[component]
        return float(found.value if isinstance(found, Term) else found)

    def state(self, section: Section, component: str) -> Leaf:
        """Write one component on the sheet. Zero forces other than P are left out."""
        symbol, title, unit = COMPONENTS[component]
        symbol, title = (symbol, f"{title} terfaktor") if self.factored else (component, f"{title} layan")
        found = self.components[component]
        if component != "P" and not self.value(component):
            return ZERO
        if not isinstance(found, Term):
            return section.given(symbol, title, found, unit, note=self.name)
        return section.step(symbol, title, found, unit, cite("5.3.1" if self.factored else "1727 2.4.1"))


def gather(
    section: Section, service: Sequence[Load], factored: Sequence[Load], cases: LoadCases | None
) -> tuple[list[Loading], list[Loading]]:
    """The service and the factored loads of a member, tabulated on the sheet."""
    found = [_given(load, factored=False) for load in service], [_given(load, factored=True) for load in factored]
    if not (service or factored or cases):
        section.note("Beban belum diberikan.", important=True)
    if cases is not None:
        leaves = {case: _state_case(section.under(case), case, forces) for case, forces in cases.present().items()}
        found[0].extend(_combined(row, leaves, factored=False) for row in service_combinations(leaves))
        found[1].extend(_combined(row, leaves, factored=True) for row in strength_combinations(leaves))
    _tabulate(section, "Beban layan", found[0], "1727 2.4.1")
    _tabulate(section, "Beban terfaktor", found[1], "5.3.1")
    return found


def name_clash(service: Sequence[Load], factored: Sequence[Load], cases: LoadCases | None) -> str | None:
    """A given load's name that a generated combination has too."""
    for loadings in gather(SCRATCH, service, factored, cases):
        names = [loading.name for loading in loadings]
        if len(set(names)) < len(names):
            return next(name for name in names if names.count(name) > 1)
    return None


def _given(load: Load, *, factored: bool) -> Loading:
    return Loading(load.name, factored, {component: getattr(load, component) for component in COMPONENTS})


def _state_case(section: Section, case: str, forces: Forces) -> dict[str, Leaf]:
    return {
        component: section.given(f"{component}_{case}", f"{title} akibat beban {_CASE_NAMES[case]}", value, unit)
        for component, (_, title, unit) in COMPONENTS.items()
        if (value := getattr(forces, component))
    }


def _combined(factors: Factors, leaves: dict[str, dict[str, Leaf]], *, factored: bool) -> Loading:
    def part(case: str, component: str) -> Term:
        members = ["D", "SIDL"] if case == "D" else [case]
        term = total(leaves.get(member, {}).get(component, ZERO) for member in members)
        return term if factors[case] == 1 else factors[case] * term

    written = {case: "(D + SIDL)" if case == "D" and "SIDL" in leaves else case for case in factors}
    name = " + ".join(("" if factor == 1 else show(factor)) + written[case] for case, factor in factors.items())
    components: dict[str, float | Term] = {c: total(part(case, c) for case in factors) for c in COMPONENTS}
    return Loading(name, factored, components, factors["D"])


def _tabulate(section: Section, caption: str, loadings: list[Loading], clause: str) -> None:
    if not loadings:
        return
    used = [c for c in COMPONENTS if c == "P" or any(loading.value(c) for loading in loadings)]
    symbols = {c: COMPONENTS[c][0] if loadings[0].factored else c for c in used}
    combined = any(loading.dead_factor for loading in loadings)
    section.table(
        caption,
        [Column("Beban"), *(Column(prose(f"${symbols[c]}$"), COMPONENTS[c][2]) for c in used)],
        ([loading.name, *(loading.value(c) for c in used)] for loading in loadings),
        ref=cite(clause) if combined else None,
    )
