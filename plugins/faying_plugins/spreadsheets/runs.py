"""A cell's text whose parts have their own formats. Joined plainly, 45 and a footnote's raised 1 would be 451."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_STROKE = "\N{COMBINING LONG STROKE OVERLAY}"


class Runs:
    """Follows the XML of one text. `shown` gives it, and starts afresh."""

    TAGS = ("r", "strike", "vertAlign")

    def __init__(self) -> None:
        self._starts: list[int] = []
        self._struck: set[int] = set()
        self._raised: set[int] = set()

    def start(self, tag: str, given: Mapping[str, str], pieces_so_far: int) -> None:
        if tag == "r":
            self._starts.append(pieces_so_far)
        elif tag == "strike" and given.get("val") not in ("0", "false"):
            self._struck.add(len(self._starts))
        elif given.get("val") == "superscript":
            self._raised.add(len(self._starts))

    def shown(self, pieces: Sequence[str]) -> str:
        """Digits that are raised or struck out stay so, unless the whole text is."""
        if not self._starts:
            return "".join(pieces)
        texts = dict(enumerate("".join(pieces[a:b]) for a, b in pairwise([0, *self._starts, len(pieces)])))
        filled = {number for number, text in texts.items() if text.strip()}
        for number in () if filled <= self._raised else self._raised:
            texts[number] = texts[number].translate(_RAISED)
        for number in () if filled <= self._struck else self._struck:
            texts[number] = "".join(each + _STROKE * each.isdigit() for each in texts[number])
        self._starts, self._struck, self._raised = [], set(), set()
        return "".join(texts.values())
