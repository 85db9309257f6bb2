"""What every part of a study shares: strict keys, forgiving names, and errors that point at a key."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetJsonSchemaHandler,
    ValidationError,
    WrapValidator,
    model_validator,
)
from pydantic_core import CoreSchema, ErrorDetails

from bracework.errors import suggest
from bracework.spec.source import Key, KeyPath


class SpecError(ValueError):
    """A fault at `path`, counted from the value being validated."""

    def __init__(self, message: str, *path: Key) -> None:
        super().__init__(message)
        self.path = path


# The key that is spelt most like one of these would be accepted, and be wrong.
_FALSE_FRIENDS = {
    "sds": "Give the mapped Ss, from which SDS follows.",
    "sd1": "Give the mapped S1, from which SD1 follows.",
    "self_weight": "Only a building's model has it. In a plane frame, add the weight to gravity.",
}


def _hint(key: str, known: Collection[str]) -> str:
    if ":" in key:
        return "Put a space after the colon."
    if re.fullmatch(r"\d[\d.x×]*", key, re.IGNORECASE):
        return "Inside braces a comma ends a value: put quotes round one that has a decimal comma."
    return _FALSE_FRIENDS.get(key.lower()) or suggest(key, known)


class Spec(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", use_attribute_docstrings=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        if isinstance(data, dict):
            for key in data:
                if key not in cls.model_fields:
                    raise SpecError(f'"{key}" is not a key here. {_hint(str(key), cls.model_fields)}', key)
        return data


S = TypeVar("S", bound=Spec)


def pick(word: Any, names: Collection[str], noun: str) -> str:
    """The one of `names` that `word` spells, in any letter case and with spaces or hyphens."""
    if not isinstance(word, str | int | float):
        raise SpecError(f"must be {noun}. {suggest('', names)}")
    plain = re.sub(r"[\s-]+", "_", str(word).strip()).lower()
    for name in names:
        if name.lower() == plain:
            return name
    raise SpecError(f'"{word}" is not {noun}. {suggest(plain, names)}')


@dataclass(frozen=True)
class _Spelling(BeforeValidator):
    names: tuple[str, ...] = ()

    def __get_pydantic_json_schema__(self, core: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"enum": list(dict.fromkeys([*handler(core).get("enum", ()), *self.names]))}


class _OneOrMore(BeforeValidator):
    def __get_pydantic_json_schema__(self, core: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        listed = handler(core)
        return {"anyOf": [listed["items"], listed, {"type": "null"}]}


def spelling(noun: str, *names: str, **aliases: str) -> BeforeValidator:
    """Validator of a key that takes one of a few names."""

    def canonical(word: Any) -> str:
        name = pick(word, [*names, *aliases], noun)
        return aliases.get(name, name)

    return _Spelling(canonical, names=(*names, *aliases))


def choose(data: Any, key: str, classes: Mapping[str, type[S]], noun: str) -> S:
    """Validate a mapping as the class that its `key` names."""
    if isinstance(data, tuple(classes.values())):
        return cast(S, data)
    if not isinstance(data, dict):
        raise SpecError(f'must be a mapping with the key "{key}".')
    if key not in data:
        raise SpecError(f'"{key}" is missing. {suggest("", classes)}')
    try:
        name = pick(data[key], classes, noun)
    except SpecError as error:
        raise SpecError(str(error), key) from None
    return classes[name].model_validate(data | {key: name})


def instead(function: Callable[[Any], Any]) -> WrapValidator:
    """Validate by `function` alone, so that a union gives one clear error. The schema keeps the union."""
    return WrapValidator(lambda data, _: function(data))


ONE_OR_MORE = _OneOrMore(lambda data: [] if data is None else data if isinstance(data, list) else [data])

_MESSAGES = {
    "missing": "is missing.",
    "model_type": "must be a mapping of keys to values.",
    "dict_type": "must be a mapping of keys to values.",
    "tuple_type": "must be a list: in [brackets], or with - before each entry.",
    "too_short": "needs at least {min_length} value.",
    "too_long": "has {actual_length} values, above the limit of {max_length}.",
    "greater_than": "must be greater than {gt:g}.",
    "greater_than_equal": "must be at least {ge:g}.",
    "less_than": "must be less than {lt:g}.",
    "less_than_equal": "must be at most {le:g}.",
    "bool_parsing": "must be true or false.",
    "bool_type": "must be true or false.",
    "int_parsing": "must be a whole number.",
    "int_type": "must be a whole number.",
    "int_from_float": "must be a whole number.",
    "string_type": "must be text.",
    "path_type": "must be the path of a file.",
    "literal_error": "must be {expected}.",
    "float_parsing": "must be a number.",
    "float_type": "must be a number.",
}


def explain(error: ValidationError, data: Any) -> tuple[KeyPath, str]:
    """The first fault, as a path into `data` and a sentence."""
    details: ErrorDetails = error.errors()[0]
    context = details.get("ctx", {})
    cause = context.get("error")
    path = (*details["loc"], *getattr(cause, "path", ()))
    message = str(cause) if cause else _MESSAGES.get(details["type"], "").format(**context) or details["msg"]
    if context.get("le", context.get("lt", 100)) <= 1 and isinstance(details["input"], int | float):
        message += " A bare number is a ratio: write % after a percentage."
    return as_written(path, data), message


def as_written(path: KeyPath, data: Any) -> KeyPath:
    """Drop the index of a lone mapping that validation has wrapped in a list."""
    kept: list[Key] = []
    for key in path:
        if isinstance(key, int) and not isinstance(data, list):
            continue
        kept.append(key)
        if isinstance(data, list) and isinstance(key, int) and key < len(data):
            data = data[key]
        else:
            data = data.get(key) if isinstance(data, dict) else None
    return tuple(kept)
