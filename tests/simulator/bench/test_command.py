import json
import shutil
from pathlib import Path

import pytest

from ws28xx_sim.bench import BENCHMARKS, effects, refill
from ws28xx_sim.bench.figures import Figure
from ws28xx_sim.bench.planning import planning_rows
from ws28xx_sim.cli import main

PAGE = Path(__file__).parents[3] / "docs" / "developers" / "performance.md"
FIGURES = [
    Figure("just enough", 97, at_least=97),
    Figure("too few", 96.9, at_least=97),
    Figure("none allowed", 1, at_most=0),
    Figure("not a number", float("nan"), at_most=10),
    Figure("a detail", 5),
]


@pytest.fixture
def missing(monkeypatch):
    monkeypatch.setattr(refill, "measure", lambda quick: FIGURES)


def test_a_missed_target_is_reported_as_missed(missing, capsys):
    assert main(["bench", "refill", "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == [
        {"name": "just enough", "value": 97, "target": 97, "met": True},
        {"name": "too few", "value": 96.9, "target": 97, "met": False},
        {"name": "none allowed", "value": 1, "target": 0, "met": False},
        {"name": "not a number", "value": None, "target": 10, "met": False},
    ]
    assert main(["bench", "refill", "--check", "--details"]) == 1
    verdicts = [line.split()[-1] for line in capsys.readouterr().out.splitlines()[1:]]
    assert verdicts == ["yes", "MISSED", "MISSED", "MISSED", "5"]


def test_writing_the_page_changes_only_the_tables_of_what_was_run(missing, tmp_path):
    page = shutil.copy(PAGE, tmp_path / "page.md")
    assert main(["bench", "refill", "--write", str(page)]) == 0
    (before, old), (still_before, new) = (
        path.read_text().split("<!-- bench refill -->") for path in (PAGE, page)
    )
    table, after = new.split("<!-- end -->", 1)
    assert "| too few | 96.9 | at least 97 | MISSED |" in table
    assert (still_before, after) == (before, old.split("<!-- end -->", 1)[1])


def test_a_page_with_no_place_for_the_figures_is_refused_and_kept(tmp_path, capsys):
    page = tmp_path / "notes.md"
    page.write_text("mine")
    assert main(["bench", "--write", str(page)]) == 1
    assert "has no <!-- bench frame_rate -->" in capsys.readouterr().err
    assert page.read_text() == "mine"


@pytest.mark.parametrize("name", [*BENCHMARKS, "planning", "interrupt"])
def test_the_manual_has_a_table_for_each_benchmark(name):
    assert f"<!-- bench {name} -->\n|" in PAGE.read_text()


def test_the_plan_shows_where_the_wire_and_the_processor_are_the_limit():
    costs = {effects.MEDIAN: 300, effects.HEAVIEST: 900, refill.REFILL: 100, refill.CALL: 10}
    rows = {row[:2]: row[2:] for row in planning_rows(costs)}
    assert rows["ESP32", "1"] == ("125", "107", "54", "32", "16")
    # A refill of 32 symbols is 130 instructions of ours and 505 of ESP-IDF's, or 476 a pixel.
    # Each output has 15 million a second, for 1024 pixels at 300 + 476, or at 900 + 476.
    assert rows["ESP32", "8"][3] == "18 (10)"
