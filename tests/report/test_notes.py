"""Notes and reasons are written in English where they arise, and translated where they are shown."""

import ast
import re
from importlib.resources import files

import pytest

from bracework.report.words import Words, translations

WRITERS = ["analyses/**/*.py", "solve/*.py", "codes/**/*.py", "spec/frame.py", "study/steps/post.py"]
NEVER_SHOWN = {"SpecError", "InputError", "NotImplementedError", "ValueError"}


def sentences(node):
    """Whole sentences in the code, with 7 for each value. Docstrings and refusals of input are no notes."""
    docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if docstring or (isinstance(node, ast.Call) and ast.unparse(node.func) in NEVER_SHOWN):
        return
    if isinstance(node, ast.Constant | ast.JoinedStr):
        parts = getattr(node, "values", [node])
        text = "".join(str(part.value) if isinstance(part, ast.Constant) else "7" for part in parts)
        if re.fullmatch(r"[A-Z]\w*:? .*[a-z].*\.", text):
            yield text
        return
    for child in ast.iter_child_nodes(node):
        yield from sentences(child)


def test_every_note_and_reason_has_a_translation():
    paths = [path for pattern in WRITERS for path in files("bracework").glob(pattern)]
    found = {text for path in paths for text in sentences(ast.parse(path.read_text(encoding="utf-8")))}
    assert len(found) > 40
    assert sorted(text for text in found if Words("id").note(text) == text) == []


def test_a_translation_keeps_every_value():
    for pattern, phrase in translations("id"):
        assert sorted(re.findall(r"{(\d)}", phrase)) == [str(n) for n in range(pattern.groups)], phrase


@pytest.mark.parametrize(
    ("language", "text", "shown"),
    [
        ("en", "The time limit ran out.", "The time limit ran out."),
        ("id", "The time limit ran out.", "Batas waktu habis."),
        ("id", "Text with {0} that no catalogue has.", "Text with {0} that no catalogue has."),
        (
            "id",
            "The spectrum ends at 2.5 s, so longer periods take its last value.",
            "Spektrum berakhir pada 2,5 s, sehingga periode yang lebih panjang memakai nilai terakhirnya.",
        ),
        (
            "id",
            "The frame is unstable: it is a mechanism.",
            "Rangka tidak stabil: rangka merupakan mekanisme.",
        ),
    ],
)
def test_a_note_in_the_readers_language(language, text, shown):
    assert Words(language).note(text) == shown
