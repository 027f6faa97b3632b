import string

import pytest
from catalogue import CATALOGUES, source_texts, translations


def placeholders(text):
    return {part[1:] for part in string.Formatter().parse(text) if part[1] is not None}


def test_both_languages_are_there():
    assert {"controlfit_de", "controlfit_es"} <= {path.stem for path in CATALOGUES}


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.stem)
def test_a_catalogue_is_complete_and_keeps_the_placeholders(path):
    found = translations(path)
    assert set(found) == set(source_texts()), "run: make docs"
    assert not [text for text, translated in found.items() if not translated]
    assert not [t for t, translated in found.items() if placeholders(t) != placeholders(translated)]
    assert "Machine-translated" in path.read_text(encoding="utf-8")
