import re
from pathlib import Path

import pytest

from bracework.results import Quantity
from bracework.study.case import interpret
from bracework.study.csv_text import rows_text
from bracework.study.survey import balance


def model_of(case):
    return interpret(case).subject.model


def sections(case):
    return [column["section"] for column in case.data["model"]["columns"]]


def test_null_removes_a_key_in_its_own_case_only(load):
    cases = load("cases:\n  open: {model.bracing: null}\n  braced:")
    assert ["bracing" in case.data["model"] for case in cases.values()] == [False, True]


def test_removing_what_is_absent_changes_nothing(load):
    cases = load("cases:\n  a: {model.infill.struts: null, model.gravity: null}\n  b:")
    assert cases["a"].data == cases["b"].data


def test_an_index_reaches_one_entry_and_a_key_every_entry(load):
    cases = load(
        "cases:\n  one: {model.columns.2.section: HEB 200}\n  all: {model.columns.section: HEB 200}\n"
        "  both: {'model.columns[2].section': HEB 200, model.columns.section: HEB 300}\n"
    )
    assert sections(cases["one"]) == ["WF 250x250x9x14", "HEB 200"]
    assert sections(cases["all"]) == ["HEB 200", "HEB 200"]
    assert sections(cases["both"]) == ["HEB 300", "HEB 200"]


def test_indices_count_the_list_as_it_was_written(load):
    cases = load(
        "cases:\n  a: {model.bays: [4 m, 5 m, 6 m, 7 m], model.bays.1: null, model.bays.2: null, "
        "model.bays.4: 8 m}"
    )
    assert model_of(cases["a"]).bays == (6000, 8000)


def test_a_mapping_under_model_keeps_the_other_keys(load):
    model = model_of(load("cases:\n  a:\n    model: {base: pinned}")["a"])
    assert (model.base, model.bays) == ("pinned", (6000,))


@pytest.fixture
def wide():
    Path("models").mkdir()
    Path("models/wide.yaml").write_text(Path("frame.yaml").read_text().replace("[6 m]", "[9 m]"))


@pytest.mark.parametrize("path", ["models/wide.yaml", r"models\wide.yaml"])
def test_a_case_may_name_a_model_file_and_change_it(load, wide, path):
    model = model_of(load(f"cases:\n  a:\n    model.base: pinned\n    model: {path}")["a"])
    assert (model.base, model.bays) == ("pinned", (9000,))


def test_a_swept_model_file_undoes_no_other_override(load, wide):
    cases = load(
        "cases:\n  a: {model.base: pinned}\n"
        "sweep:\n  model.bracing.type: [v]\n  model: [frame.yaml, models/wide.yaml]"
    )
    models = {name: model_of(case) for name, case in cases.items()}
    assert {name: (model.base, model.bracing[0].type, model.bays) for name, model in models.items()} == {
        "a_v_frame": ("pinned", "v", (6000,)),
        "a_v_wide": ("pinned", "v", (9000,)),
    }


def test_a_sweep_is_idle_inside_what_a_case_removes(load):
    cases = load("cases:\n  open: {model.bracing: null}\nsweep:\n  model.bracing.type: [v, k]")
    assert [model_of(case).bracing for case in cases.values()] == [(), ()]


def test_a_sweep_wins_over_a_case_with_a_warning(load, warnings_of):
    warning = warnings_of("cases:\n  a: {model.bracing.type: k}\nsweep:\n  model.bracing.type: [v]")
    assert warning.startswith("Warning: study.yaml:5: model.bracing.type: is ignored")
    assert model_of(load()["a_v"]).bracing[0].type == "v"


def test_a_sweep_gives_every_combination_with_values_in_base_units(load):
    cases = load("sweep:\n  model.base: [fixed, pinned]\n  model.bays: [5 m, 5500]")
    assert list(cases) == ["fixed_bays-5m", "fixed_bays-5500", "pinned_bays-5m", "pinned_bays-5500"]
    assert cases["pinned_bays-5m"].parameters == {
        "model.base": Quantity("pinned"),
        "model.bays": Quantity(5000, "mm"),
    }


def test_opposite_directions_get_names_that_tell_them_apart(load):
    cases = load("  pushover: {to: 1 %}\nsweep:\n  analyses.pushover.direction: [x, -x]")
    assert list(cases) == ["x", "minus-x"]


def test_a_reference_reaches_its_case_and_all_that_are_swept_from_it(load):
    cases = load(
        "cases: {a: , b: }\nsweep:\n  model.base: [fixed, pinned]\nreferences:\n"
        "  - {quantity: static.work, value: 1}\n"
        "  - {quantity: static.work, value: 2, case: a, note: }\n"
        "  - {quantity: static.work, value: 3, case: b_pinned}\n"
    )
    values = [[reference["value"] for reference in case.references] for case in cases.values()]
    assert values == [[1, 2], [1, 2], [1], [1, 3]]


@pytest.mark.parametrize(("assumed", "indicative"), [("", False), ("{Steel: 250}", True)])
def test_assumed_inputs_make_references_indicative(load, assumed, indicative):
    case = load(f"assumed: {assumed}\nreferences: [{{quantity: static.work, value: 1}}]")["base"]
    assert case.references[0]["indicative"] is indicative


def test_a_reference_curve_adds_an_analysis_that_follows_it(load, folder):
    Path("test.csv").write_text("displacement [mm],force [kN]\n0,0\n5,50\n10,90\n0,-5\n-10,-90\n0,5\n")
    case = load("references: [{curve: test.csv}]")["base"]
    assert case.data["analyses"]["measured"] == {
        "type": "cyclic",
        "history": {"file": str(folder / "test.csv")},
    }


def test_awkward_names_are_kept_and_get_folders_of_their_own(load):
    names = ["..", "../../up", "/etc/x", "a\\b", "a/b", "a_b", "A_B", "CON", "nul.txt", "dot.", ".git"]
    names += ["\u00e9", "e\u0301", "é" * 200, "é" * 201, "C:", "a?"]
    cases = load("cases:\n" + "".join(f"  '{name}':\n" for name in names))
    assert list(cases) == names
    folders = [case.folder for case in cases.values()]
    assert len({folder.casefold() for folder in folders}) == len(names)
    assert cases["e\u0301"].folder != "e\u0301"
    for folder in folders:
        assert not re.search(r"[/\\:?]|^\.|\.$|^(CON|nul)(\.|$)", folder)
        assert len(folder.encode()) < 128


def test_an_ordinary_name_is_its_folder(load):
    cases = load("cases:\n  Rangka é {1}:\n  '007':\n  1.50:\n  no:\n")
    assert [case.folder for case in cases.values()] == ["Rangka é {1}", "007", "1.50", "no"]


def test_no_cell_is_a_formula_and_numbers_stay_numbers():
    text = rows_text(["=a"], [["=1+1"], [" @SUM(A1)"], ["+A1"], ["-A1"], ["-x"], [-2.5], [-0.0]])
    assert text.splitlines() == ["'=a", "'=1+1", "' @SUM(A1)", "'+A1", "'-A1", "-x", "-2.5", "0"]


@pytest.mark.parametrize(
    ("cases", "seconds", "cores", "batches"),
    [(5, 1, 16, 1), (80, 2, 2, 2), (80, 2, 16, 16), (500, 2, 4, 12), (3, 600, 16, 3), (5000, 1e-3, 1, 5)],
)
def test_batches_fill_the_cores_unless_they_would_be_too_short(cases, seconds, cores, batches):
    assert len(balance([seconds] * cases, cores)) == batches


def test_batches_hold_each_case_once_and_cost_about_the_same():
    costs = [1.0 + index % 7 for index in range(200)]
    batches = balance(costs, 2)
    loads = [sum(costs[index] for index in batch) for batch in batches]
    assert sorted(index for batch in batches for index in batch) == list(range(200))
    assert len(batches) > 1
    assert max(loads) - min(loads) <= max(costs)
