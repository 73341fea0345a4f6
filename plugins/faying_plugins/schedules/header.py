"""Finds a header, of one row or two, and the field under each of its headings."""

import unicodedata
from collections import Counter
from typing import NamedTuple

from attrs import evolve

from faying.api import quoted, suggestion
from faying_plugins.schedules.column_map import COLUMNS, DETAIL_COLUMNS, ColumnMap, key_of, under_heading
from faying_plugins.schedules.columns import DEFINES, DETAIL, IGNORE, Column, Headings, split_heading
from faying_plugins.schedules.stated_units import is_unit
from faying_plugins.schedules.table import Table, is_comment, is_number
from faying_plugins.spreadsheets.grid import Row, refusal


class Heading(NamedTuple):
    """`levels` run from the top down. With `may_stand_alone`, only blank cells tie it to its upper level."""

    levels: tuple[str, ...]
    may_stand_alone: bool = False

    @property
    def text(self) -> str:
        return " / ".join(self.levels)


def _texts(row: Row) -> dict[int, str]:
    texts = (" ".join(unicodedata.normalize("NFC", cell.as_words().text).split()) for cell in row.cells)
    return {index: text for index, text in enumerate(texts) if text}


def one_level(row: Row) -> dict[int, Heading]:
    return {index: Heading((text,)) for index, text in _texts(row).items()}


def two_levels(upper: Row, lower: Row) -> dict[int, Heading]:
    """An upper heading spans its merged cells, or if the row has none, the blanks to its right."""
    above, below = _texts(upper), _texts(lower)
    spanned = {
        index: above[left] for left, right, _ in upper.merged if left in above for index in range(left, right + 1)
    }
    found, group = {}, None
    for index in range(max([*above, *below], default=-1) + 1):
        own, text = above.get(index), below.get(index)
        group = None if not text or (own is None and upper.merged) else own or group
        if text and (top := own or spanned.get(index) or group):
            found[index] = Heading((top, text), own is None and index not in spanned)
        elif alone := text or own:
            found[index] = Heading((alone,))
    return found


def standard_column(name: Heading, headings: Headings) -> Column | None:
    """The column of one of Faying's own names, which may be split over two rows."""
    if len(name.levels) == 1:
        return headings.find(name.text)
    (top, top_unit), lower = split_heading(name.levels[0]), name.levels[1]
    column = headings.find(f"{top}.{lower}")
    if column is None and top_unit is None and is_unit(unit := lower.strip("()[] ")):
        column = headings.find(f"{top} ({unit})")
    if column is None:
        return headings.find(lower) if name.may_stand_alone else None
    has_units = headings.fields[column.pattern].units
    return evolve(column, heading=name.text, unit=column.unit or (top_unit if has_units else None))


class HeaderFinder:
    def __init__(self, headings: Headings, column_map: ColumnMap | None) -> None:
        self.headings, self.map = headings, column_map

    def table_at(self, row: Row, below: Row | None) -> Table | None:
        """The table whose header begins in this row. Its `header` is the last row of that."""
        names, last = one_level(row), row
        score = self._score(names, row)
        if below and below.number == row.number + 1 and not any(map(is_number, below.cells)):
            both = two_levels(row, below)
            if (joined := self._score(both, row)) > max(score, self._score(one_level(below), below)):
                names, score, last = both, joined, below
        return self.table(names, row, last) if score else None

    def table(self, names: dict[int, Heading], row: Row, last: Row) -> Table:
        section = self._section(names, row)
        # A CSV file's header is as wide as the wider of its rows.
        last = last._replace(cells=[*last.cells, *row.cells[len(last.cells) :]])
        repeats = Counter(key_of(name.text) for name in names.values())
        columns = {index: self._column(name, section, repeats[key_of(name.text)]) for index, name in names.items()}
        if self.map is None:
            columns |= {i: Column(names[i].text, (IGNORE,)) for i in names if _is_commented_out(i, row, last)}
        return Table(last, self.headings, columns, self.map is not None)

    def _score(self, names: dict[int, Heading], row: Row) -> int:
        """How many of the headings are known, or 0 if they make no header."""
        section = self._section(names, None)
        mapped = [index for index, name in names.items() if self._key(name, section)]
        standard = (standard_column(name, self.headings) for index, name in names.items() if index not in mapped)
        paths = {column.path for column in standard if column and self.headings.fields[column.pattern].sort != "part"}
        count, is_dotted = len(paths) + len(mapped), any(len(path) > 1 for path in paths)
        is_standard = is_dotted or ("kind",) in paths or (DEFINES,) in paths or {("id",), (DETAIL,)} <= paths
        numbers = {index for index, cell in enumerate(row.cells) if is_number(cell)}.difference(mapped)
        is_own = mapped and 2 * count >= len(names) and not numbers
        return count if (len(paths) > 1 and is_standard) or (count > 1 and is_own) else 0

    def _section(self, names: dict[int, Heading], row: Row | None) -> str:
        """Whether these are the headings of connections or of details. With its `row`, a doubt is refused."""
        if not self.map or not (described := self.map.sections[DETAIL_COLUMNS]):
            return COLUMNS
        keys = [key for name in names.values() if (key := self._key(name, DETAIL_COLUMNS))]
        if not any(described[key].path == (DEFINES,) for key in keys):
            return COLUMNS
        others = sum(bool(self._key(name, COLUMNS)) for name in names.values())
        if row and others == len(keys):
            cause = f"its headings fit [{COLUMNS}] and [{DETAIL_COLUMNS}] alike"
            raise refusal(f"{row.where} may head connections or details, as {cause}; rename one of them")
        return DETAIL_COLUMNS if len(keys) > others else COLUMNS

    def _key(self, name: Heading, section: str) -> str | None:
        spellings = (name.text, name.levels[-1])[: 1 + name.may_stand_alone] if self.map else ()
        return next((key for key in map(key_of, spellings) if self.map and key in self.map.sections[section]), None)

    def _column(self, name: Heading, section: str, count: int) -> Column:
        if self.map is None:
            return standard_column(name, self.headings) or self.headings.column(name.text)
        if key := self._key(name, section):
            self.map.seen.add((section, key))
            column = evolve(self.map.sections[section][key], heading=name.text)
            if count > 1 and column.path not in ((IGNORE,), ("note",)):
                fix = 'rename one, or if a heading above tells them apart, map both levels, as in "Shear / Dead"'
                return Column(name.text, problem=f"heads {count} columns; {fix}")
            return under_heading(column, name.levels, self.headings)
        if (standard := standard_column(name, self.headings)) and self.headings.fields[standard.pattern].sort != "part":
            return standard
        near = suggestion(name.text, [each.heading for each in self.map.sections[section].values()][:200])
        hint = f" The map has a heading like it: {near}" * near.startswith("did")
        fix = f'under [{section}], give {quoted(name.text)} its field, or "{IGNORE}"'
        return Column(name.text, problem=f"is not in the column map; {fix}.{hint}")


def _is_commented_out(index: int, *rows: Row) -> bool:
    return any(index < len(row.cells) and is_comment(row.cells[index]) for row in rows)
