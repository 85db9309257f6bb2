import re
import subprocess
import sys

from bracework.report.figures import draw_study
from bracework.report.page import IndexEntry, tables, write_index, write_report
from bracework.report.runs import by_analysis
from bracework.report.words import Words
from bracework.results import Quantity

MARKUP = "</script><i>{{ 1 }} & {x}"


def page(study, language="en"):
    return write_report(study, language).read_text(encoding="utf-8")


def section(html, name):
    """Its text, with a space for each tag."""
    body = re.search(rf'id="{name}"[^>]*>(.*?)</(section|aside)>', html, re.DOTALL)[1]
    return " ".join(re.sub(r"<[^>]+>", " ", body).split())


def test_the_page_opens_with_the_numbers_and_what_went_wrong(make_study):
    study = make_study(analyses=["cyclic"], stopped=["single"])
    for case in study.cases:
        case.notes.append("The link is short.")
    html = page(study)
    assert "double 400.0 71.68 57.14 single incomplete incomplete incomplete" in section(html, "answer")
    assert "single · cyclic : did not converge. No equilibrium at 12 mm." in section(html, "incomplete")
    assert re.findall(r"\w+ \(200\d\)", section(html, "failed")) == ["Second (2002)"]
    assert "fy = 361 MPa" in section(html, "assumed")
    assert section(html, "notes") == "Notes Every case : The link is short."
    assert "+33 % 5 % Indicative" in section(html, "validation")


def test_a_refinement_that_did_not_converge_is_said_at_the_top(make_study):
    study = make_study(analyses=["convergence"])
    study.cases[1].outcomes["convergence"].quantities["converged"] = Quantity(False)
    html = page(study)
    assert "single · convergence" in section(html, "unconverged")
    assert "double fine 2 30 900 400 402.0 50.50 2.90 0.800" in section(html, "tables")


def test_unknown_and_missing_quantities_show_in_the_tables(make_study):
    study = make_study(analyses=["static"])
    study.cases[0].outcomes["static"].quantities |= {"uplift": Quantity(1500.0, "N"), "odd": Quantity(1e999)}
    text = section(page(study), "tables")
    assert (
        "uplift kN odd double 200 complete 0.8750 57.14 1.500 – single 201 complete 0.4375 114.3 – –" in text
    )


def test_many_cases_open_with_ranges(make_study):
    html = page(make_study([f"n{index}" for index in range(21)], ["static"], stopped=["n20"]))
    assert "static: Stiffness (kN/mm) 20 57.14 600.0 1143 n0 n19" in section(html, "answer")


def test_a_table_too_wide_to_print_is_split_and_loses_no_column(make_study):
    study = make_study([f"n{index}" for index in range(8)], ["static"])
    for case in study.cases:
        case.outcomes["static"].quantities = {f"q{n}": Quantity(n) for n in range(30)}
    grids = tables.results(by_analysis(study)["static"], Words())
    assert max(len(grid.heads) for grid in grids) <= 13
    assert {grid.rows[3][0].text for grid in grids} == {"n3"}
    assert [cell.text for grid in grids for cell in grid.rows[3][1:]][-30:] == [str(n) for n in range(30)]


def test_users_text_stays_text(make_study):
    study = make_study([MARKUP], ["cyclic"], stopped=[MARKUP], description=MARKUP)
    study.title, study.assumed, study.provenance = MARKUP, {MARKUP: MARKUP}, {MARKUP: MARKUP}
    study.cases[0].parameters[f"a.{MARKUP}"] = Quantity(MARKUP)
    html = page(study)
    assert "<i>" not in html
    assert "&lt;/script&gt;&lt;i&gt;{{ 1 }} &amp; {x}" in html


def test_the_page_carries_its_figures_and_fetches_nothing(make_study):
    study = make_study(["only"], [])
    draw_study(study, "id")
    html = page(study, "id")
    assert [source[:22] for source in re.findall(r'src="([^"]*)', html)] == ["data:image/png;base64,"] * 2
    assert not re.search(r"https?://|@import|url\(", html)
    assert "410,0 400,0 −2,4 % 5 % Memenuhi" in section(html, "validation")


def test_the_index_links_each_study(tmp_path):
    path = write_index(tmp_path, [IndexEntry("rangka #1", MARKUP, 6, 1, 0)])
    assert path == tmp_path / "index.html"
    assert '<a href="./rangka%20%231/report.html">&lt;/script&gt;' in path.read_text(encoding="utf-8")


def test_pages_need_neither_matplotlib_nor_pandas():
    code = "import sys, bracework.report.page; print({'matplotlib', 'pandas'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
