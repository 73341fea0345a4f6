"""Ratings and sizings. Their checks are at the answer, so the verdict as given always comes first."""

from math import inf

from faying.api import wording
from faying_plugins.reports.blocks import Block, Entry, banner
from faying_plugins.reports.typography import in_sentence, ruleset_of, sentence


def search_of(entry: Entry) -> Entry:
    """The rating or the sizing; empty for a plain check."""
    found: Entry = entry.get("rating") or entry.get("sizing") or {}
    return found


def multiple(rating: Entry, factor: float | None) -> str:
    return wording.in_print(wording.multiple(rating, factor))


def answer(entry: Entry) -> str | None:
    if (rating := entry.get("rating")) and rating["factor"]:
        return multiple(rating, rating["factor"])
    if (sizing := entry.get("sizing")) and sizing["text"]:
        return f"{sizing['field']} = {sizing['text']}"
    return None


def reserve(entry: Entry) -> float:
    """Orders answers, with the worst least. Where there is none, that is worst only if some check is in the way."""
    if rating := entry.get("rating"):
        return rating["factor"] or (0.0 if rating["governing"] else inf)
    sizing = entry["sizing"]
    if sizing["value"] is None:
        return -inf if sizing["blocking"] else inf
    return float(sizing["value"] if sizing.get("greatest") else -sizing["value"])


def is_above_given(entry: Entry) -> bool:
    """Whether it is rated for at least the loads that it was given."""
    return "rating" in entry and reserve(entry) >= 1


def with_advisories(entry: Entry) -> str:
    """The rating when advisories count, if that is another."""
    rating = entry.get("rating")
    if not rating or rating["factor_with_advisories"] == rating["factor"]:
        return ""
    return f"with advisories {multiple(rating, rating['factor_with_advisories'])}"


def fails_advisory_as_given(entry: Entry) -> bool:
    """As far as a rating shows."""
    return bool(with_advisories(entry)) and (entry["rating"]["factor_with_advisories"] or 0.0) < 1


def at_answer(entry: Entry) -> str:
    """What the checks are at, if that is not the connection as given."""
    found = answer(entry)
    return f"{'at' if 'rating' in entry else 'with'} {found}" if found else ""


def headline(entry: Entry) -> list[Block]:
    search, found = search_of(entry), answer(entry)
    if not search:
        return []
    titles = {check["id"]: in_sentence(check) for check in entry["checks"]}

    def limit(name: str | None) -> str:
        return f" (limit: {titles.get(name, name)})" if name else ""

    if "rating" in entry:
        words = [f"Rating: {found or 'none'}{limit(search['governing'])}."]
        if (careful := search["factor_with_advisories"]) != search["factor"]:
            words.append(f"With advisories: {multiple(search, careful)}{limit(search['governing_with_advisories'])}.")
    else:
        sought = "Greatest pitch" if search.get("greatest") else "Least size"
        words = [f"{sought}: {found}." if found else f"No value of {search['field']} was found."]
    if search["reason"]:
        words.append(sentence(search["reason"]))
    words.append(f"All that follows is {at_answer(entry) + ', not as given' if found else 'as given'}.")
    given = search["verdict_as_given"]
    return [banner(given, given.upper(), f"{ruleset_of(entry)}, as given", " ".join(words))]
