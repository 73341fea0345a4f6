"""Loads from an ETABS or STAAD table of member forces, for a schedule or a model. See docs/forces.md."""

from pathlib import Path

import click

from faying.api import Option, hookimpl

FAYING_API = 1

OPTIONS = (
    Option("forces", "Schedules and IFC: an ETABS or STAAD table of member forces, as exported.", file=True),
    Option("force-map", "With --forces: the connection at each member's end, and each case's type.", file=True),
)
"""For each reader that takes its loads from such a table."""


@click.command("force-map")
@click.argument("forces", type=click.Path(exists=True, dir_okay=False))
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write to this new CSV file.")
@click.option("--encoding", help="CSV: the file's encoding, such as cp1250. Default: detected.")
@click.option("--decimal", help="The decimal mark, point or comma. Default: detected.")
def draft_map(forces: str, output: Path | None, **options: str) -> None:
    """Draft the map from an ETABS or STAAD table's members to connections."""
    from faying_plugins.forces.draft import draft
    from faying_plugins.forces.reading import read_forces

    if output and output.suffix.lower() != ".csv":
        raise click.UsageError("the map is drafted as CSV, so the output's name must end in .csv")
    if output and output.exists():
        raise click.UsageError(f"{output} exists, and may have been filled in; give another name")
    text = draft(read_forces(forces, options))
    if output:
        output.write_bytes(text.encode("utf-8-sig"))
    else:
        click.echo(text, nl=False)


@hookimpl
def faying_commands() -> list[click.Command]:
    return [draft_map]
