"""Notices that any reader of a table may need."""

from collections.abc import Sequence

from faying_plugins.spreadsheets.grid import RECALCULATE

SHOWN = 5


def some(names: Sequence[str]) -> str:
    return "; ".join(names[:SHOWN]) + f" and {len(names) - SHOWN} more" * (len(names) > SHOWN)


ZERO_FORMULAS = f"a force is a formula whose saved value is 0. If it was never calculated, {RECALCULATE}"
