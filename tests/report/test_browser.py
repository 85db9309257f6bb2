import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from bracework.report.page import IndexEntry, write_index, write_report

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    *(
        ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    ),  # it will not start otherwise
]
MARKUP = "</script><i>$&"
INDEX_READER = """
const rows = [...document.querySelectorAll("tbody tr")].map(row => [row.querySelector("a").href, row.innerText]);
document.body.textContent = JSON.stringify(rows);
"""


def read_in_browser(report, profile, script=None):
    script = script or Path(__file__).with_name("reader.js").read_text(encoding="utf-8")
    with report.open("a", encoding="utf-8") as file:
        file.write(f'<script type="module">{script}</script>')
    command = [CHROMIUM, *FLAGS, f"--user-data-dir={profile}", "--dump-dom", report.as_uri()]
    dom = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True).stdout
    return json.loads(html.unescape(re.search(r"<body>(.*)</body>", dom, re.DOTALL)[1]))


@pytest.mark.skipif(CHROMIUM is None, reason="no chromium on PATH")
def test_a_reader_sorts_filters_compares_and_zooms(make_study, tmp_path):
    names = [MARKUP, "n1", "stuck", *(f"n{index}" for index in range(3, 32))]
    report = write_report(make_study(names, ["cyclic"], stopped=["stuck"]))
    seen = read_in_browser(report, tmp_path / "profile")
    assert seen["clipped"] == 30
    assert seen["descending"] == [*(name for name in reversed(names) if name != "stuck"), "stuck"]
    assert seen["filtered"] == [f"n{index}" for index in range(29, 19, -1)]
    assert (seen["legend"], seen["lines"]) == ([MARKUP, "n1", "stuck (incomplete)"], 3)
    assert {"−30", "30", "−1000", "1000"} <= set(seen["whole"])
    assert not any(label.startswith("−") for label in seen["zoomed"])
    assert seen["restored"] == seen["whole"]


@pytest.mark.skipif(CHROMIUM is None, reason="no chromium on PATH")
def test_the_index_leads_to_each_report(tmp_path):
    entries = [IndexEntry("rangka é #1", MARKUP, 7, 2, 0), IndexEntry("plain", "Plain", 1, 0, 0)]
    rows = read_in_browser(write_index(tmp_path, entries), tmp_path / "profile", INDEX_READER)
    assert [link for link, _ in rows] == [(tmp_path / each.name / "report.html").as_uri() for each in entries]
    assert rows[0][1].startswith(MARKUP)
