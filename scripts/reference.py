"""The page that lists every key of a study, made from the spec."""

import typing
from collections.abc import Iterator, Mapping

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from bracework.analyses.types import TYPES
from bracework.spec.kinds import KINDS
from bracework.spec.materials import MATERIALS
from bracework.spec.sections import SHAPES
from bracework.spec.seismic import SeismicSpec
from bracework.study.schema import Study

HEAD = """# Study file reference

<!-- Made by `python scripts/schema.py`. Edit the spec's docstrings, not this page. -->

Bare numbers are in N, mm, s and MPa, and any value may carry its unit. A key without a default is required, and one
whose default is "–" is optional. [Studies](studies.md) explains cases, sweeps and references.
"""


def reference_text() -> str:
    titles: dict[type[BaseModel], str] = {Study: "The study", SeismicSpec: "seismic"}
    for key, classes in (("model", KINDS), ("analysis", TYPES), ("section", SHAPES)):
        titles |= {cls: f"{key}: {name}" for name, cls in classes.items()}
    queue = list(titles)
    for cls in queue:  # grows as parts are met
        for part in (part for field in cls.model_fields.values() for part in _parts(field.annotation)):
            if part not in titles:
                titles[part] = part.__name__
                queue.append(part)
    return HEAD + "".join(_section(cls, titles) for cls in queue)


def _parts(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _parts(argument)


def _choices(annotation: object) -> list[str]:
    if typing.get_origin(annotation) is typing.Literal:
        return [f"`{choice}`" for choice in typing.get_args(annotation)]
    return [choice for argument in typing.get_args(annotation) for choice in _choices(argument)]


def _section(cls: type[BaseModel], titles: Mapping[type[BaseModel], str]) -> str:
    schema = cls.model_json_schema()
    schema = schema["$defs"][cls.__name__] if "$ref" in schema else schema
    lines = ["", f"## {titles[cls]}", ""]
    if cls.__doc__:
        lines += [" ".join(cls.__doc__.split()), ""]
    lines += ["| Key | Default | Meaning |", "|---|---|---|"]
    for name, field in cls.model_fields.items():
        listed = [f"`{choice}`" for choice in schema.get("properties", {}).get(name, {}).get("enum", [])]
        selects = (name == "kind" and cls in KINDS.values()) or (name == "type" and cls in MATERIALS.values())
        default = "" if selects else _default(field)
        meaning = f"`{field.default}`" if selects else _meaning(field, listed, titles)
        lines.append(f"| `{name}` | {default} | {meaning} |")
    if hasattr(cls, "units") and (quantities := _quantities(cls)):
        lines += ["", f"Quantities: {quantities}."]
    return "\n".join(lines) + "\n"


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return ""
    value = field.default
    if isinstance(value, bool):
        return f"`{str(value).lower()}`"
    if isinstance(value, int | float):
        return f"`{value:g}`"
    if value and isinstance(value, str | tuple):
        return f"`{value if isinstance(value, str) else list(value)}`"
    return "–"


def _meaning(field: FieldInfo, listed: list[str], titles: Mapping[type[BaseModel], str]) -> str:
    words = [" ".join((field.description or "").split())]
    choices = _choices(field.annotation) or listed
    if len(choices) > 1 and not all(choice in words[0] for choice in choices):
        words.append(f"One of {', '.join(choices)}.")
    links = [
        f"[{titles[part]}](#{_anchor(titles[part])})" for part in dict.fromkeys(_parts(field.annotation))
    ]
    return " ".join(filter(None, [*words, links and f"See {', '.join(links)}."])).replace("|", "\\|")


def _anchor(title: str) -> str:
    return title.lower().replace(":", "").replace(" ", "-")


def _quantities(cls: type[BaseModel]) -> str:
    units = cls.model_construct().units()
    return ", ".join(
        f"`{name}`" + (f" ({unit.replace('*', '·')})" if unit else "") for name, unit in units.items()
    )
