"""Text files in whatever encoding an editor, a spreadsheet or a data logger saved them."""

import codecs
import re
from pathlib import Path

from bracework.errors import InputError

MAX_BYTES = 100_000_000

_MARKS = {  # UTF-32 first, since its mark begins like that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SIGNATURES = {
    b"PK\x03\x04": "a workbook or a zip archive",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file",
    b"%PDF-": "a PDF",
    b"\x1f\x8b": "a gzip archive",
}
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "cp949", "cp950", "gbk"]
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_COLOURS = re.compile("\x1b\\[[0-9;]*m")  # left in what was saved from a terminal


def read_text(path: Path) -> str:
    """The file's text, without a byte-order mark and with "\\n" for every line ending."""
    return decode(read_bytes(path), path)


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            inside = [each for each in sorted(path.glob("*.yaml")) if each.is_file()]
            hint = f" Did you mean {inside[0]}?" if inside else ""
            raise InputError(f"{path}: this is a folder, not a file.{hint}")
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file.") from None
    except OSError as error:
        raise InputError(f"{path}: the file cannot be read ({error.strerror}).") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"{path}: the file is larger than the limit of {MAX_BYTES / 1e6:g} MB.")
    return data


def decode(data: bytes, path: Path) -> str:
    """As `read_text`, for bytes that were read from `path`."""
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(f"{path}: this is {kind}, not a text file.")
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"{path}:{line}: the file is binary or damaged. Save it as UTF-8 text.") from None
    text = re.sub(r"\r*\n|\r", "\n", text) if "\r" in text else text
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")  # loggers pad, and DOS marks the end
    text = _COLOURS.sub("", text)
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(f"{path}:{line}: the file is binary or damaged. Save it as UTF-8 text.")
    return text


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    head = data[:4096].rstrip(b"\x00")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4:  # Latin text in UTF-16 has a zero in every other byte
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _is_damaged_utf8(data) else _code_page(data)
    return "utf-8"


def _is_damaged_utf8(data: bytes) -> bool:
    """A code page seldom forms valid sequences by chance, and would garble every one of them."""
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken >= 2 * broken


def encoding_notes(data: bytes) -> list[str]:
    """Nothing in a file says which code page it uses, so one of another script is only a guess."""
    encoding = _encoding(data)
    if encoding.startswith("utf") or encoding in ("cp1252", "latin-1"):
        return []
    return [f"Guessed the code page {encoding}. If names look wrong, save the file as UTF-8."]


def _code_page(data: bytes) -> str:
    """Western, unless whole words lie outside ASCII: detection is unreliable on a few stray accents."""
    foreign = [line for line in data[:100_000].splitlines() if re.search(rb"[\x80-\xff]{4}", line)]
    if foreign:
        from charset_normalizer import from_bytes

        if best := from_bytes(b"\n".join(foreign), cp_isolation=_OTHER_SCRIPTS).best():
            return best.encoding
    return "latin-1" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", data) else "cp1252"
