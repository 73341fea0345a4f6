"""A ruleset: one edition's checks, and its ways of combining loads, sharing them and sizing holes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar

from attrs import define, evolve, field, frozen

from faying.components.base import Component, Ply, core_components
from faying.components.fasteners import FastenerGroup
from faying.document.loads import Case, Load, Purpose
from faying.document.materials import Country
from faying.errors import suggestion
from faying.mechanics.distribution import Share
from faying.mechanics.geometry import Hole
from faying.rules.answers import Answer, does_not_apply, not_required
from faying.rules.references import used_by
from faying.trail.provisions import Book, Provision
from faying.trail.steps import Line, Step, current_sheet
from faying.trail.tables import Table, tables_of
from faying.units import Units

C = TypeVar("C", bound=Component)


def usual_purpose(limit_state: str) -> Purpose:
    return "range" if limit_state == "fatigue" else "strength"


@frozen(eq=False)
class Rule:
    """Answers one limit state of one type of component. Made by `rule`, and callable like its function.

    Faying sets `plugin`, `by_firm`, and `brought`, which marks a rule that a plugin has added to another's ruleset.
    """

    component: type[Component]
    limit_state: str
    cite: Provision
    function: Callable[[Any], Answer | None]
    purpose: Purpose
    advisory: bool = False
    plugin: str | None = None
    by_firm: bool = False
    brought: bool = field(default=False, kw_only=True)

    def __call__(self, component: Any) -> Answer | None:
        return self.function(component)

    def answer(self, component: Any) -> Answer:
        """For a rule that builds on this one, which always answers."""
        return self.function(component) or does_not_apply(f"{self.limit_state} does not apply here")

    def answers_as(self, other: "Rule") -> bool:
        """Whether the two are for one limit state of one component, so that only the later is used."""
        return (self.component, self.limit_state) == (other.component, other.limit_state)

    def as_advisory(self) -> "Rule":
        """For an edition that lacked this check: its failure is a warning."""
        return evolve(self, advisory=True)


def rule(
    component: type[C], limit_state: str, cite: Provision, *, purpose: Purpose | None = None, advisory: bool = False
) -> Callable[[Callable[[C], Answer | None]], Rule]:
    """Make a function the answer to a component's limit state.

    A limit state that the component does not name is an added check, and returns None where it does not apply.
    `purpose` picks the loads: `strength`, `service`, or for repeated loads `range` or `peak`.
    """
    if not (isinstance(component, type) and issubclass(component, Component)):
        raise TypeError(f"a rule is for a Component, such as Edges or WholeConnection, and {component!r} is not one")
    return lambda function: Rule(
        component, limit_state, cite, function, purpose or usual_purpose(limit_state), advisory
    )


def rules_in(*modules: ModuleType) -> list[Rule]:
    """Every `@rule` at the top level of these modules, in order."""
    return [item for module in modules for item in vars(module).values() if isinstance(item, Rule)]


class Citations(dict[Provision, Provision]):
    """Each provision as one ruleset cites it."""

    def __init__(self, restate: Callable[[Provision], Provision]) -> None:
        self._restate = restate

    def __missing__(self, provision: Provision) -> Provision:
        self[provision] = restated = self._restate(provision)
        return restated


@frozen
class Plan:
    """What a ruleset has for one type of component: by limit state, and the checks that it adds."""

    named: Mapping[str, Rule]
    added: Sequence[Rule]


@define(eq=False, kw_only=True)
class Ruleset:
    """`books` are the edition's own: a provision from any other book is cited as a stand-in.

    Of two rules for one limit state of one component, the later is used. `in_force` and `country` let
    `of-its-day` pick the edition. `cases` are case files that `faying validate` runs. `to_service` brings a repeated
    wind or seismic load down from strength level.

    A rule that is borrowed from another edition takes this one's `increase` in stress under a case, and its
    `fatigue_threshold`: the cycles that need no check. The result names `seismic_code` as not checked. Its
    tables are listed in `units`. It `lacks` the limit states that the code does not check at all.
    `next_edition` says what may differ in the years after it, for which no edition is loaded.
    """

    id: str
    """The name by which a user asks for it."""
    title: str
    """What a result calls it."""
    factored: bool
    """Whether its strengths are compared with factored loads, and not with service loads."""
    books: Sequence[Book]
    rules: Sequence[Rule]
    """Each made by `rule`. `rules_in` collects those of a module."""
    combine: Callable[[Sequence[Load]], list[Case]]
    """Turns a document's loads into cases, usually by `combinations`."""
    distribute: Callable[[FastenerGroup], Share]
    """Shares an eccentric load among a group's fasteners, as `elastic` and `instantaneous_centre` do."""
    hole: Callable[[Ply], Hole]
    """Gives the size of a ply's holes, from its `fastener` and `hole_type`."""
    to_service: Mapping[str, float] = field(factory=dict)
    aliases: Sequence[str] = ()
    """Other names for its `id`."""
    in_force: tuple[int, int] | None = None
    """Its first and last years."""
    country: Country | None = None
    cases: Sequence[Path] = ()
    increase: Callable[[Case], float] | None = None
    fatigue_threshold: Callable[[], float] | None = None
    seismic_code: str | None = None
    units: Units = "US"
    lacks: Sequence[str] = ()
    next_edition: str | None = None

    plugin: str = field(default="", init=False)
    version: str = field(default="", init=False)
    base: "Ruleset | None" = field(default=None, init=False, repr=False)
    by_firm: bool = field(default=False, init=False)
    is_built_in: bool = field(default=False, init=False, repr=False)
    given_twice: Sequence[Rule] = field(default=(), init=False, repr=False)
    corrections: Sequence[str] = field(default=(), init=False, repr=False)
    superseded: Sequence[Book] = field(default=(), init=False, repr=False)
    max_utilization: tuple[float, Provision] | None = field(default=None, init=False, repr=False)
    changed_tables: dict[Table, dict[str, Step]] = field(factory=dict, init=False, repr=False)
    cited: Citations = field(init=False, repr=False)
    _used: tuple[set[Table], set[Line]] | None = field(default=None, init=False, repr=False)
    _plans: dict[type, Plan] = field(factory=dict, init=False, repr=False)

    def __attrs_post_init__(self) -> None:
        self.rules = list({(each.component, each.limit_state): each for each in self.rules}.values())
        self.rules = [*self.rules, *self._for_what_it_lacks()]
        self.cited = Citations(lambda p: p if p.book in self.books else evolve(p, evidence="stand_in"))

    def _for_what_it_lacks(self) -> list[Rule]:
        named = [(each, name) for each in core_components() for name in each.limit_states] if self.lacks else []
        for name in set(self.lacks) - {name for _, name in named}:
            raise ValueError(
                f"it lacks {name!r}, which is no limit state; {suggestion(name, [name for _, name in named])}"
            )

        def lacking(component: type[Component], name: str) -> Rule:
            reason = f"{self.title} has no check of {name.replace('_', ' ')}"
            cite = Provision(self.books[0], f"lacks_{name}", "no clause", reason, "unconfirmed")
            return rule(component, name, cite)(lambda _: not_required(reason))

        answered = [(each.component, each.limit_state) for each in self.rules]
        gaps = [(each, name) for each, name in named if not any((kin, name) in answered for kin in each.__mro__)]
        return [lacking(each, name) for each, name in gaps if name in self.lacks]

    def set_rules(self, rules: Sequence[Rule]) -> None:
        """Replaces its rules, and forgets what was worked out from the old ones."""
        self.rules, self._plans, self._used = rules, {}, None

    def plan(self, component: type[Component]) -> Plan:
        """The rules that answer for this type of component, with those for its base classes."""
        plan = self._plans.get(component)
        if plan is None:
            named = {r.limit_state: r for kin in component.__mro__[::-1] for r in self.rules if r.component is kin}
            added = [each for name, each in named.items() if name not in component.limit_states]
            plan = self._plans[component] = Plan(named, added)
        return plan

    def ancestors(self) -> list["Ruleset"]:
        """The rulesets that a firm derived this one from, nearest first."""
        return [self.base, *self.base.ancestors()] if self.base else []

    def can_confirm(self, provision: Provision) -> bool:
        """Whether it is this edition's own, rather than a stand-in from another book."""
        book = self.cited[provision].book
        return book in self.books and book not in self.superseded

    def all_books(self) -> list[Book]:
        """Its own, and then those that it borrows from."""
        return list(dict.fromkeys([*self.books, *(each.cite.book for each in self.rules)]))

    def _uses(self) -> tuple[set[Table], set[Line]]:
        if self._used is None:
            of_rules = [part for each in self.rules for part in (each.function, each.component)]
            self._used = used_by(
                [of_rules, self.combine, self.distribute, self.hole, self.increase, self.fatigue_threshold]
            )
        return self._used

    def formulas(self) -> set[Line]:
        """The formulas that its rules can reach."""
        return self._uses()[1]

    def tables(self) -> dict[str, Table]:
        """Those that its rules can read, by the name that a change uses. A borrowed one has its book's key in front."""
        read = {each for each in self._uses()[0] if each.is_read_under(self.factored) or each.cite.book in self.books}
        books = dict.fromkeys(
            [*self.all_books(), *sorted((table.cite.book for table in read), key=lambda book: book.key)]
        )
        return self._by_name((book, *item) for book in books for item in tables_of(book).items() if item[1] in read)

    def provisions(self) -> dict[str, Provision]:
        """Named as `tables` are."""
        return self._by_name((book, *item) for book in self.all_books() for item in book.provisions.items())

    def _by_name(self, items: Iterable[tuple[Book, str, Any]]) -> dict[str, Any]:
        named: dict[str, Any] = {}
        for book, name, item in items:
            named[name if book in self.books and name not in named else f"{book.key}.{name}"] = item
        return named


def stress_increase(load: Case, default: Callable[[Case], float] | None = None) -> float:
    """What the ruleset in hand multiplies its allowable stresses by under this case. `default` is for one with none."""
    increase = current_sheet().ruleset.increase or default
    return float(increase(load)) if increase else 1.0


def fatigue_threshold(default: Callable[[], float]) -> float:
    """The cycles that need no fatigue check under the ruleset in hand."""
    return float((current_sheet().ruleset.fatigue_threshold or default)())


def year_built() -> int | None:
    """The document's `year`, for an edition that was amended while it was in force."""
    return current_sheet().year
