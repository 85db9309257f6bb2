"""The files that a study names, and the warnings that reading them gave."""

import os
from pathlib import Path
from typing import Any

from bracework.errors import suggest
from bracework.spec.source import KeyPath, Place, Source, read_yaml


class Inputs:
    def __init__(self) -> None:
        self.files: dict[Path, None] = {}  # in the order of reading
        self.found: list[Path] = []  # since a caller last emptied it
        self.warnings: list[str] = []
        self.doubted: set[tuple[Place, KeyPath]] = set()  # where a warning has been given
        self._sources: dict[Path, Source] = {}

    def read(self, file: Path) -> Source:
        if file not in self._sources:
            self.files[file.absolute()] = None
            self._sources[file] = read_yaml(file)
            self.warnings += self._sources[file].warnings
        return self._sources[file]

    def find(self, name: str, place: Place, path: KeyPath) -> Path:
        """The file that the key at `path` names. A path that was typed on Windows works everywhere."""
        written = name.replace("\\", "/")
        try:
            file = place.file.parent / Path(written).expanduser()
            found = file.is_file()
        except (OSError, RuntimeError):  # too long a name, a closed folder or an unknown home
            raise place.error(path, f'there is no file "{name}" that can be read.') from None
        if not found:
            raise place.error(path, f'there is no file "{name}". {_hint(file)}')
        self.files[file] = None
        self.found.append(file)
        return file

    def located(self, value: Any, place: Place, path: KeyPath) -> Any:
        """The value of a key that names a file, with that file's path made absolute."""
        options = {"file": value} if isinstance(value, str) else value
        if isinstance(options, dict) and isinstance(options.get("file"), str):
            return options | {"file": str(self.find(options["file"], place, path))}
        return value


def _hint(file: Path) -> str:
    try:
        hint = suggest(file.name, (other.name for other in os.scandir(file.parent) if other.is_file()))
    except (OSError, ValueError):
        hint = ""
    return hint if hint.startswith("Did") else "Paths are relative to the file that names them."
