"""A kind of connection. It knows geometry and load path, and no code."""

from attrs import define

from faying.api import (
    FAR,
    Blocks,
    Case,
    Component,
    Connection,
    Distance,
    Draft,
    LoadPath,
    Part,
    TensionSection,
    Thickness,
    Unchecked,
    assume,
    group_under,
    rectangle,
)

DOWN = (0.0, -1.0)


@define(kw_only=True)
class Bar(Part):
    thickness: Thickness
    width: Distance
    end: Distance
    """From the lowest row to the bar's end."""


@define(kw_only=True)
class Base(Part):
    thickness: Thickness


@define(kw_only=True)
class Strap(Connection):
    """A flat bar, bolted to a large support and pulled up along y."""

    kind = "strap"
    carries = ("tension",)

    bar: Bar
    support: Base

    def lay_out(self, draft: Draft) -> LoadPath:
        holes, half = draft.holes(self.pattern), self.bar.width / 2
        top = max(y for _, y in holes.points)
        end, edge = draft.side(self.bar, "bar.end"), draft.side(self.bar, "bar.width")
        outline = rectangle(-half, -top - self.bar.end, half, top + self.bar.width, (end, edge, None, edge))
        bar = draft.ply("bar", self.bar, "bar", self.bar.thickness, holes, outline)
        support = draft.ply("support", self.support, "support", self.support.thickness, holes, FAR)
        stack = draft.stack("fasteners", holes, [(bar, "a"), (support, "b")], end_loaded=True)
        assume("The support is adequate as a member, and its edges are far from the strap.")

        def load_path(load: Case) -> list[Component]:
            group = group_under(stack, load, 0.0, load.tension)
            if load.tension < 0:
                return [group, *group.bearings(), Unchecked("bar", ("compression",), "a strap's length is not given")]
            section = TensionSection("bar", bar, load, load.tension, DOWN, self.bar.width)
            return [group, *group.bearings(), section, Blocks("bar", bar, load, load.tension, DOWN)]

        return load_path
