"""An engineer's own workbook of a building of 1964, of any size, and its column map.

python tests/plugins/jobs.py FOLDER [ROWS] [SEED]
"""

# ruff: noqa: E501

import random
import sys
from pathlib import Path

import xlsxwriter

DETAIL_HEADINGS = {
    "Type": "defines",
    "Description": "note",
    "Connection": "kind",
    "Fasteners / Spec": "fasteners.grade",
    "Fasteners / Dia": "fasteners.diameter (in)",
    "Fasteners / Rows": "pattern.rows",
    "Fasteners / Lines": "pattern.lines",
    "Fasteners / Gage": "pattern.gauge (in)",
    "Beam (in) / Top": "beam.top",
    "Beam (in) / End": "beam.end",
    "Beam (in) / Setback": "beam.setback",
    "Cope (in) / Length": "beam.cope.length",
    "Cope (in) / Depth": "beam.cope.depth",
    "Angles (in) / Thk": "angles.thickness",
    "Angles (in) / Length": "angles.length",
    "Angles (in) / Web leg": "angles.web_leg",
    "Plate (in) / Thk": "plate.thickness",
    "Plate (in) / Length": "plate.length",
    "Plate (in) / Width": "plate.width",
    "Weld / Size": "weld.size (in)",
    "Weld / Electrode": "weld.electrode",
    "Support / Size": "support.shape",
    "Support / Face": "support.face",
}
ROW_HEADINGS = {
    "Mark": "id",
    "Level": "refs.level",
    "Grid": "refs.grid",
    "Conn. Type": "detail",
    "Beam": "beam.shape",
    "Reaction (k) / Dead": "loads.dead.shear (kip)",
    "Reaction (k) / Live": "loads.live.shear (kip)",
    "Reaction (k) / Snow": "loads.snow.shear (kip)",
    "Checked by": "ignore",
    "Remarks": "note",
}
REST_OF_MAP = """
[values."Connection"]
"Framed" = "double_angle"
"Shear tab" = "single_plate"

[values."Fasteners / Spec"]
"Rivet" = "A141"

[shared]
units = "US"
year = 1964
pattern.pitch = 3
beam.steel = "A36"
support.steel = "A36"
plate.steel = "A36"
angles = { support_leg = 4, gauge = 5.5, steel = "A7" }
"""

# Each detail's cells, with | between them; its beams; its usual reaction in kips; and how often it is used.
DETAILS = [
    ('T1|Light beam to girder|Framed|Rivet|3/4"|2|-|-|3|1.75|.5|3.5|1.25|5/16|5.5|3.5||||||16WF36|web', "10WF21 10WF25", 9, 5),
    ('T2|Floor beam to girder|Framed|Rivet|3/4"|3|-|-|3|1.75|.5|4.5|1.5|3/8|8.5|3.5||||||24WF76|web', "14WF30 16WF36 16WF40", 21, 18),
    ('T3|Long beam to girder|Framed|Rivet|3/4"|4|-|-|3|1.75|.5|4.5|1.5|3/8|11.5|3.5||||||24WF76|web', "18WF50 18WF55", 34, 12),
    ('T4|Heavy beam to girder|Framed|A325|7/8"|3|-|-|3|1.5|.5|4.5|1.5|3/8|9|4||||||24WF76|web', "18WF50 18WF55", 39, 7),
    ('T5|Spandrel to column|Framed|A325|3/4"|4|-|-|3|1.75|.5|-|-|3/8|11.5|3.5||||||12WF65|flange', "18WF50 21WF62", 38, 8),
    ('T6|Girder to column|Framed|Rivet|7/8"|6|-|-|3|1.75|.5|-|-|7/16|18|4||||||14WF87|flange', "24WF76 24WF84", 70, 10),
    ('T7|Heavy girder to column|Framed|Rivet|7/8"|7|-|-|3|1.75|.5|-|-|7/16|21|4||||||14WF87|flange', "27WF94 30WF108", 84, 5),
    ('T8|Roof beam to girder|Framed|A307|3/4"|3|-|-|3|1.75|.5|4|1.25|5/16|8.5|3.5||||||18WF50|web', "12WF27 14WF30", 12, 12),
    ('T9|Mezzanine beam|Shear tab|A325|3/4"|3|-|-|3|2|.5|-|-||||5/16|9|4|1/4|E70|10WF49|flange', "12WF27 14WF30", 11, 6),
    ('T10|Mezzanine girder|Shear tab|A325|3/4"|4|-|-|3|2|.5|-|-||||5/16|12|4|1/4|E70|10WF49|flange', "16WF36 16WF40", 18, 4),
    ('T11|Penthouse beam|End plate|A325|3/4"|3|2|3.5|3|-|-|-|-||||5/16|8.5|6|3/16|E60|10WF49|flange', "14WF30 14WF34", 19, 4),
    ('T12|Lift machine beam|End plate|A325|3/4"|4|2|3.5|3|-|-|-|-||||5/16|11.5|6|3/16|E60|10WF49|flange', "16WF36 16WF40", 29, 2),
]  # fmt: skip


def job_rows(count, seed=1):
    """The cells of each connection, under ROW_HEADINGS."""
    chance = random.Random(seed)
    chosen = chance.choices(DETAILS, [each[3] for each in DETAILS], k=count)
    for number, (cells, beams, reaction, _) in enumerate((DETAILS + chosen)[:count], 1):
        name = cells.partition("|")[0]
        level = {"T8": "R", "T9": "M", "T10": "M", "T11": "P", "T12": "P"}.get(name) or str(chance.randint(1, 6))
        is_overloaded = chance.random() < 0.015
        total = reaction * (2 if is_overloaded else chance.uniform(0.6, 1.15))
        dead = round(total * chance.uniform(0.35, 0.5), 1)
        loads = [dead, "-", round(total - dead, 1)] if level == "R" else [dead, round(total - dead, 1), "-"]
        grid = f"{chance.choice('ABCDEFGH')}-{chance.randint(1, 14)}"
        remark = "carries new equipment" if is_overloaded else None
        yield [f"{level}B{number}", level, grid, name, chance.choice(beams.split()), *loads, "RM", remark]


def _write_sheet(book, name, title, headings, rows):
    sheet, style = book.add_worksheet(name), book.add_format({"bold": True, "align": "center", "border": 1})
    sheet.write_string(0, 0, title, book.add_format({"bold": True, "font_size": 14}))
    sheet.set_column(0, len(headings), 12)
    levels = [heading.split(" / ") for heading in headings]
    for index, (top, *lower) in enumerate(levels):
        group = [n for n, each in enumerate(levels) if each[0] == top]
        if not lower:
            sheet.merge_range(2, index, 3, index, top, style)
            continue
        if index == group[0]:
            sheet.merge_range(2, index, 2, group[-1], top, style)
        sheet.write_string(3, index, lower[0], style)
    for number, row in enumerate(rows, 4):
        sheet.write_row(number, 0, row)


def write_job(folder, count, seed=1):
    """Write job.xlsx and map.toml, and return their paths."""
    workbook, column_map = Path(folder, "job.xlsx"), Path(folder, "map.toml")
    with xlsxwriter.Workbook(workbook) as book:
        _write_sheet(book, "Beams", "Harbour Street warehouse: beam connections", ROW_HEADINGS, job_rows(count, seed))
        details = [[cell or None for cell in each[0].split("|")] for each in DETAILS]
        _write_sheet(book, "Typical details", "Typical details, from drawing S-9 of 1964", DETAIL_HEADINGS, details)
    tables = (
        f"[{name}]\n" + "".join(f'"{heading}" = "{field}"\n' for heading, field in headings.items())
        for name, headings in (("columns", ROW_HEADINGS), ("detail_columns", DETAIL_HEADINGS))
    )
    column_map.write_text("\n".join(tables) + REST_OF_MAP, encoding="utf-8")
    return workbook, column_map


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    print(*write_job(sys.argv[1], *map(int, sys.argv[2:] or ["600"])), sep="\n")
