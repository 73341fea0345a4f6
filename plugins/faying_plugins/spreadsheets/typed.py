"""What a cell's text means: decimal commas, thousands separators, and the marks that a spreadsheet leaves."""

import re
from functools import lru_cache

from faying.api import quoted
from faying_plugins.spreadsheets.grid import EMPTY, Cell

_UNIT = r"""\s*(?:[^\W\d_]|["'′″”’])[^,;]{0,12}"""
_NUMBER = re.compile(rf"([-+−]?)([0-9.,]+(?:[ \xa0\u202f\u2009][0-9]{{3}}[0-9.,]*)*)({_UNIT})?")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"([1-9]\d{0,2}([,.\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_POUNDS = re.compile(r"psi\.?|(?:(?:in|ft)\W*)?lb.*", re.IGNORECASE)
_DECIMAL = re.compile(r"\d*[.,]\d+")

_MONTH = (
    "(?:jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[yig]|mei|jun|jui|jul|aug|ago|ao[uû]|se[pt]|o[ck]t|nov|d[eéi][cz])"
)
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}[^\W\d]*\.?(?:[-./ ]+\d+)?|{_MONTH}[^\W\d]*[-./ ]+\d+(?:, \d+)?"
    r"|(?:\d{4}([-./])\d\d?\1\d\d?|\d\d?([-./])\d\d?\2\d{2,4})(?:[ T][\d:]+(?: [AP]M)?)?"
    r"|0\d/\d\d|\d\d/0\d|\d\d?月\d\d?日",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#(?:[A-ZÀ-Þ¡¿/_0]{2,14}[!?]|N/A|N/D|NV|#{2,})|Err:\d{3}")
_ACCOUNTING = re.compile(r"\([\d.,]+\)|[\d.,]+-")
_GUARDED = re.compile(r"'+[=+\-@]")
_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff\x1a"


def is_date(shown: str) -> Cell:
    cause = "a spreadsheet turns a typed fraction such as 3/4 into one"
    return Cell(shown, f'{shown} is a date: {cause}. Format the cell as text, and type 3/4" or 0.75', shown)


def is_error(shown: str) -> Cell:
    return Cell(shown, f"holds the spreadsheet error {shown}")


def guarded(text: str) -> str:
    """Text for a CSV file, which a spreadsheet will not run as a formula. `cell_of` undoes it."""
    return "'" + text if _GUARDED.match("'" + text) else text


class Marks:
    """Finds a file's decimal mark from its numbers that can be read in only one way."""

    def __init__(self) -> None:
        self.counts = {".": 0, ",": 0}
        self.certain: set[str] = set()
        """1.2 might be an id, and 1,2 a list of holes. 0.75 and 1.250,5 can only be numbers."""

    def see(self, text: str) -> None:
        number = _NUMBER.fullmatch(text.strip()) if len(text) < 40 and ("." in text or "," in text) else None
        if number is None or _EITHER_WAY.fullmatch(digits := number[2]):
            return
        grouped = _GROUPED.fullmatch(digits)
        if grouped[3] if grouped else _DECIMAL.fullmatch(digits):
            mark = max(".,", key=digits.rfind)
            self.counts[mark] += 1
            if grouped or digits.startswith((mark, "0" + mark)):
                self.certain.add(mark)

    def mark(self, usual: str | None) -> str | None:
        """`usual` is the mark that files of this sort have. None means that the file does not tell."""
        if usual == "." and "," not in self.certain and self.counts["."] >= self.counts[","]:
            return usual
        seen = [mark for mark, count in self.counts.items() if count]
        return seen[0] if len(seen) == 1 and (seen[0] == usual or seen[0] in self.certain) else None


def cell_of(text: str, mark: str | None = ".") -> Cell:
    """`mark` is the file's decimal mark, if that is known. It settles 1,250 and 1.250."""
    return _remembered(text, mark) if len(text) < 80 else Cell(_unguarded(_trimmed(text)))


def in_pounds(cell: Cell, unit: str | None) -> Cell:
    """`8,000` is not ambiguous in a column of pounds, which nobody gives to three decimal places."""
    is_ambiguous = "," in cell.text and _EITHER_WAY.fullmatch(cell.text.lstrip("-")) and cell == cell_of(cell.text)
    return Cell(cell.text.replace(",", "")) if is_ambiguous and _POUNDS.fullmatch(unit or "") else cell


def _trimmed(text: str) -> str:
    return text.strip().strip(_INVISIBLE).strip().replace("\r\n", "\n").replace("\r", "\n")


def _unguarded(text: str) -> str:
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
        return text[2:-1].strip()
    return text[1:] if _GUARDED.match(text) else text


@lru_cache(4096)
def _remembered(text: str, mark: str | None) -> Cell:
    typed = _unguarded(_trimmed(text))
    if not typed:
        return EMPTY
    if _ERROR.fullmatch(typed):
        return is_error(typed)
    if _DATE.fullmatch(typed):
        return is_date(typed)
    if _ACCOUNTING.fullmatch(typed):
        return Cell(typed, f"{quoted(typed)} may be negative; write it with a minus sign in front, or none", typed)
    # People type '3/4 to keep a fraction from becoming a date.
    text = typed[1:] if re.match(r"'[\d.,]", typed) else typed
    if number := _NUMBER.fullmatch(text):
        sign, digits, unit = number[1], number[2], number[3] or ""
        if _EITHER_WAY.fullmatch(digits) and "," in digits and _POUNDS.fullmatch(unit.strip()):
            if mark == ",":
                cause = "this file has decimal commas, but pounds are written with a comma between thousands"
                return Cell(typed, f"{quoted(typed)} is ambiguous: {cause}; write no thousands separator", typed)
            digits = digits.replace(",", "")
            text = sign + digits + unit
        if _EITHER_WAY.fullmatch(digits) and digits[-4] != mark:
            whole, small = digits[:-4] + digits[-3:], f"{float(digits.replace(',', '.')):g}"
            fix = "write no thousands separator, and if this is the decimal mark, say so with --decimal"
            return Cell(typed, f"{quoted(typed)} is ambiguous: it may be {whole} or {small}; {fix}", typed)
        if _DECIMAL.fullmatch(digits):
            text = sign + digits.replace(",", ".") + unit
        elif grouped := _GROUPED.fullmatch(digits):
            text = sign + grouped[1].replace(grouped[2], "") + (f".{grouped[3]}" if grouped[3] else "") + unit
    return Cell(text, None, None if text == typed else typed)
