import numpy as np
import pytest

from bracework.report.curves import Curve, read_table, thin


def test_a_table_is_read_in_display_units_with_text_and_blanks(tmp_path):
    path = tmp_path / "levels.csv"
    path.write_text(
        'level,elements,force [N],energy [N*mm],change\n"a, b",8,4e5,2e6,\nfine,16,5e5,3e6,0.02\n'
    )
    table = read_table(path)
    assert table.text("level") == ["a, b", "fine"]
    assert table.units == {"level": "", "elements": "", "force": "kN", "energy": "kN·m", "change": "%"}
    assert table.columns["force"] == pytest.approx([400, 500])
    assert table.columns["energy"] == pytest.approx([2, 3])
    assert np.ravel(table.curve("elements", "change")) == pytest.approx([16, 2])


def test_a_table_without_rows_is_no_table(tmp_path):
    (tmp_path / "empty.csv").write_text("displacement [mm],force [N]\n")
    assert read_table(tmp_path / "empty.csv") is None
    assert read_table(tmp_path / "absent.csv") is None


def test_thinning_keeps_the_peaks_and_the_area_of_loops():
    time = np.linspace(0, 20 * np.pi, 20_000)
    full = Curve(time * np.sin(time), np.tanh(3 * np.sin(time + 0.6)) * (1 + time / 60))
    few = thin(full, 400)
    assert len(few.x) == 400
    for whole, thinned in zip(full, few, strict=True):
        assert (thinned.min(), thinned.max(), thinned[-1]) == (whole.min(), whole.max(), whole[-1])
    before, after = (np.sum(np.diff(x) * (y[1:] + y[:-1])) for x, y in (full, few))
    assert after == pytest.approx(before, rel=0.01)
