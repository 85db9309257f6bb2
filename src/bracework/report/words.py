"""Every visible word and number, in the reader's language."""

import math
import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

from bracework.errors import InputError

LANGUAGES = ("en", "id")
ABSENT = "–"


@cache
def catalogue(language: str) -> dict[str, str]:
    """The phrases of `locales/<language>.toml`, keyed as `group.name`."""
    if language not in LANGUAGES:
        raise InputError(f'"{language}" is not a report language. Use one of: {", ".join(LANGUAGES)}.')
    groups = _read(language)
    return {f"{group}.{name}": phrase for group in groups for name, phrase in groups[group].items()}


@cache
def translations(language: str) -> list[tuple[re.Pattern[str], str]]:
    """The English notes of `locales/notes.<language>.toml` as patterns, each with its translation."""
    notes = {} if language == "en" else _read(f"notes.{language}")
    return [
        (re.compile("(.+)".join(map(re.escape, re.split(r"{\d}", english)))), phrase)
        for english, phrase in notes.items()
    ]


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads(files("bracework.report").joinpath("locales", f"{name}.toml").read_text("utf-8"))


class Words:
    """The translation function: `say("caption.loops", name="cyclic")`."""

    def __init__(self, language: str = "en") -> None:
        self.language = language
        self._phrases = catalogue(language)
        self.decimal = self._phrases["number.decimal"]

    def __call__(self, key: str, /, **values: object) -> str:
        singular = f"{key}_one"
        if values.get("count") == 1 and singular in self._phrases:
            key = singular
        return self._phrases[key].format(**values)

    def term(self, group: str, name: str) -> str:
        """A name from an open set, such as a quantity. One that the catalogue lacks is shown as it is."""
        key = f"{group}.{name}"
        if key not in self._phrases and name.endswith("_y") and key[:-2] in self._phrases:
            return f"{self._phrases[key[:-2]]}, y"
        return self._phrases.get(key, name)

    def note(self, text: str) -> str:
        """A note or a reason, which the analyses write in English. One that is not known is shown as it is."""
        if re.fullmatch(r"[-+\d.,e]+", text) and self.decimal == ",":
            return text.translate(str.maketrans(".,", ",."))
        for pattern, phrase in translations(self.language):
            if match := pattern.fullmatch(text):
                return phrase.format(*map(self.note, match.groups()))
        return text

    def decimals(self, formula: str) -> str:
        return re.sub(r"(?<=\d)\.(?=\d)", self.decimal, formula)

    def number(self, value: float, digits: int = 4, *, trim: bool = False) -> str:
        """To `digits` significant figures, never rounding the whole part; `trim` drops trailing zeros."""
        if not math.isfinite(value):
            return ABSENT
        if value == 0:
            return "0"
        power = math.floor(math.log10(abs(float(f"{value:.{digits}g}"))))
        if -5 <= power < 12:
            text = f"{value:.{max(digits - 1 - power, 0)}f}"
            if trim and "." in text:
                text = text.rstrip("0").rstrip(".")
        else:
            text = f"{value:.1e}"
        return text.replace(".", self.decimal).replace("-", "−")

    def points(self, ratio: float | None, *, signed: bool = False) -> str:
        """A percentage to one decimal and without its symbol, to line up in a column."""
        if ratio is None or not math.isfinite(ratio):
            return ABSENT
        return f"{100 * ratio:{'+' * signed}z.1f}".replace(".", self.decimal).replace("-", "−")

    def percent(self, ratio: float | None, *, signed: bool = False) -> str:
        if ratio is None or not math.isfinite(ratio):
            return ABSENT
        sign = "+" if signed and ratio > 0 else ""
        return f"{sign}{self.number(round(100 * ratio, 3), 2, trim=True)}\u00a0%"
