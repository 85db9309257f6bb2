"""One case put together from the study, its model file, its overrides and its references."""

from itertools import count
from typing import Any

from pydantic import ValidationError

from bracework.errors import InputError
from bracework.spec.base import SpecError, as_written, explain
from bracework.spec.files import FILE_KEYS
from bracework.spec.source import KeyPath, Origin, Place, Source
from bracework.study.case import Case, interpret
from bracework.study.doubts import doubts
from bracework.study.inputs import Inputs
from bracework.study.overrides import Cited, Draft, Override, in_order, place_of, with_value
from bracework.study.schema import CASE_KEYS, Reference

_SPANS = ("bays", "bays_x", "bays_y", "storeys")
_MOST_DOUBTS = 30  # each row of a table is a place of its own
FOLLOWER = "measured"  # the analysis that is added to follow a reference curve


class Assembly:
    """A case's data, and the places that its parts came from."""

    def __init__(self, source: Source, draft: Draft, inputs: Inputs, among_others: bool) -> None:
        self._source, self._draft, self._inputs = source, draft, inputs
        self._where = f' (in case "{draft.name}")' if among_others else ""
        self._applied: list[Override] = []
        self._data = {key: source.data[key] for key in CASE_KEYS if source.data.get(key) is not None}

    def case(self, folder: str, cited: list[Cited]) -> Case:
        for override in in_order(self._draft.overrides):
            if override.path != ("model",):
                self._open_model()
            self._apply(override)
        self._open_model()
        self._locate_files()
        references = [self._reference(*entry) for entry in cited]
        case = Case(self._draft.name, folder, self._draft.parameters, self._data, references)
        try:
            meaning = interpret(case)
        except ValidationError as error:
            raise self._error(*explain(error, self._data)) from None
        except SpecError as error:
            if error.path[:1] == ("references",):
                origin = cited[int(error.path[1])].origin
                raise _reference_error(origin, error.path[2:], f"{error}{self._where}") from None
            raise self._error(as_written(error.path, self._data), str(error)) from None
        for path, message in doubts(meaning.subject, meaning.seismic):
            self._warn(as_written(path, self._data), message)
        case.cost = meaning.cost
        return case

    def _warn(self, path: KeyPath, message: str) -> None:
        """Once for each place, however many cases share it."""
        place, doubted = (self._place(path), path), self._inputs.doubted
        if place not in doubted and len(doubted) < _MOST_DOUBTS:
            doubted.add(place)
            self._inputs.warnings.append(str(self._error(path, message)))

    def _apply(self, override: Override) -> None:
        model, key = self._data.get("model"), override.path[-1]
        spans = model.get(key) if override.path[:-1] == ("model",) and isinstance(model, dict) else None
        self._data = with_value(self._data, override)
        self._applied.append(override)
        if key in _SPANS and isinstance(spans, list) and spans[1:] and not isinstance(override.value, list):
            self._warn(
                override.path,
                f"is one value, so the model has one in place of its {len(spans)}. Give a list.",
            )

    def _place(self, path: KeyPath) -> Place:
        return place_of(path, self._applied) or self._source.place(path)

    def _error(self, path: KeyPath, message: str) -> InputError:
        return self._place(path).error(path, message + self._where)

    def _open_model(self) -> None:
        name = self._data.get("model")
        if isinstance(name, str):
            model = self._inputs.read(self._inputs.find(name, self._place(("model",)), ("model",)))
            if not isinstance(model.data, dict):
                raise model.error((), 'a model must be a mapping with the key "kind".')
            if "model" in model.data:
                raise model.error(("model",), 'a model file starts at "kind". Is this a whole study?')
            self._apply(Override(("model",), model.data, Origin(model)))

    def _analyses(self) -> dict[str, Any]:
        analyses = self._data.get("analyses", {})
        if not isinstance(analyses, dict):
            raise self._error(("analyses",), "must map names to settings, such as static: {load: 50 kN}.")
        return analyses

    def _locate_files(self) -> None:
        owners: dict[KeyPath, Any] = {("analyses", name): own for name, own in self._analyses().items()}
        for owner, settings in (owners | {("seismic",): self._data.get("seismic")}).items():
            for key in FILE_KEYS:
                if isinstance(settings, dict) and settings.get(key) is not None:
                    path = (*owner, key)
                    place = self._place((*path, "file"))
                    value = self._inputs.located(settings[key], place, path)
                    self._data = with_value(self._data, Override(path, value, Origin.at(place)))

    def _reference(self, data: dict[str, Any], origin: Origin) -> dict[str, Any]:
        if "curve" in data:
            curve = origin.inner("curve")
            data = data | {"curve": self._inputs.located(data["curve"], curve.place, curve.path)}
        try:
            reference = Reference.model_validate(data)
        except ValidationError as error:
            raise _reference_error(origin, *explain(error, data)) from None
        if reference.curve and not reference.analysis:
            data = data | {"analysis": self._follow(data["curve"], origin.inner("curve"))}
        assumed = bool(self._source.data.get("assumed"))
        return data | {"indicative": assumed if reference.indicative is None else reference.indicative}

    def _follow(self, curve: Any, origin: Origin) -> str:
        taken = {name.lower() for name in self._analyses()}
        names = (FOLLOWER if n == 1 else f"{FOLLOWER}_{n}" for n in count(1))
        name = next(name for name in names if name not in taken)
        self._apply(Override(("analyses", name), {"type": "cyclic", "history": curve}, origin))
        return name


def _reference_error(origin: Origin, path: KeyPath, message: str) -> InputError:
    inner = origin.inner(*path)
    return inner.place.error(inner.path, message)
