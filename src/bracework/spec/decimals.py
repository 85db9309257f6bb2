"""Decimal commas in study files, read by the habit of the file that holds them."""

import re

from bracework.errors import InputError

_UNIT = r"(\s*[A-Za-z%][A-Za-z\d%/^*·²³' ]*)?"
_COMMA = re.compile(rf"([-+]?\d+),(\d+(?:[eE][-+]?\d+)?){_UNIT}")
_GROUPED = re.compile(rf"([-+]?[1-9]\d{{0,2}})[.,](\d{{3}}){_UNIT}")
_SMALL_UNIT = re.compile(
    r"\s*(kgf?(/c?m[2²']?)?|N|mm)", re.IGNORECASE
)  # which nobody gives to three decimals
# A value such as `span: 7,18 m` or `"7,18 m"`, which a thousands separator cannot explain.
_SURE_COMMA = re.compile(
    r"""(?m)^(?![- ]*(?:[\w.]*\.)?(?:storeys|bays): *\d\d?,\d\d? *(?:#|$))"""  # storeys 1 and 2, not 1.2
    r"""[^#\n]*?(?::\s+|-\s+|["'])[-+]?(?:0,\d+|\d+,(?:\d{1,2}|\d{4,})|\d{4,},\d+)"""
    r"""\s*(?:[A-Za-z%][A-Za-z\d%/^*·²³]*)?\s*(?:["'#]|$)"""
)


class DecimalStyle:
    def __init__(self, text: str) -> None:
        self.commas = bool(_SURE_COMMA.search(text))

    def normalise(self, text: str) -> tuple[str, str]:
        """The value with a decimal point, and a warning if it could have meant something else."""
        comma, grouped = _COMMA.fullmatch(text), _GROUPED.fullmatch(text)
        if grouped and bool(comma) != self.commas:
            whole, part, unit = grouped[1], grouped[2], grouped[3] or ""
            if comma:
                raise InputError(f'"{text}" is ambiguous. Write {whole}.{part}{unit} or {whole}{part}{unit}.')
            return text, (
                f'"{text}" is read with a decimal point, although this file also has decimal commas. '
                f"Write {whole}{part}{unit} if the point marks thousands."
            )
        if grouped and not comma and _SMALL_UNIT.fullmatch(unit := grouped[3] or ""):
            return text, (
                f'"{text}" is read with a decimal point. Write {grouped[1]}{grouped[2]}{unit} if it marks thousands.'
            )
        return (f"{comma[1]}.{comma[2]}{comma[3] or ''}" if comma else text), ""
