"""Writes calculation packages, and reads them back."""

import html
import io
import json
import re

import pytest

from faying import Checker
from faying.api import Item, Job, Results, Target, answer_all

CHECKER = Checker()
NOW, THEN = "aisc-360-22-lrfd", "aisc-1963"
GOVERNING = {"working": "governing"}


def example(name, **changes):
    return json.loads(CHECKER.examples[name].read_text()) | changes


def write(name, documents, rulesets=(NOW,), options=GOVERNING, checker=CHECKER, notices=(), **job):
    stream = io.BytesIO()
    results = Results(answer_all(checker, map(Item, documents), Job(rulesets, **job)))
    checker.writers[name].write(results, Target(stream, checker, options, notices=notices, processes=2))
    return stream.getvalue()


def pages(data):
    return pytest.importorskip("pypdf").PdfReader(io.BytesIO(data)).pages


class Text:
    """Spaces are ignored, since a PDF has none where its lines break."""

    def __init__(self, data):
        if data.startswith(b"%PDF"):
            words = "".join(page.extract_text() for page in pages(data))
        else:
            words = html.unescape(re.sub(r"<[^>]*>", "", data.decode().partition("<body>")[2]))
        self.words = self.squeezed(words)

    @staticmethod
    def squeezed(words):
        return re.sub(r"\s", "", words)

    def __contains__(self, words):
        return self.squeezed(words) in self.words

    def index(self, words):
        return self.words.index(self.squeezed(words))
