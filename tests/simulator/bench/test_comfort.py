"""What the form and the manual call comfortable is what the benchmark finds."""

import re
from pathlib import Path

import pytest

from custom_components.ws28xx.node.comfort import comfortable_outputs
from ws28xx_sim.bench import refill
from ws28xx_sim.bench.boards import BOARDS
from ws28xx_sim.bench.interrupt import Interrupt, interrupt_rows

DOCS = Path(__file__).parents[3] / "docs"
EVERY_BOARD = {each: board for board in BOARDS for each in board.ids}


@pytest.fixture(scope="module")
def values():
    return {figure.name: figure.value for figure in refill.measure(quick=False)}


@pytest.mark.parametrize(("board_id", "board"), EVERY_BOARD.items(), ids=EVERY_BOARD)
def test_a_board_is_comfortable_with_as_many_outputs_as_the_form_says(values, board_id, board):
    for outputs in range(1, len(board.shares) + 1):
        promised = outputs <= comfortable_outputs(board_id)
        assert Interrupt(board, outputs, values).is_comfortable == promised


def test_a_board_of_a_newer_firmware_is_trusted_with_one_output():
    assert comfortable_outputs("esp32p4") == 1


def test_the_manual_says_the_same(values):
    rows = re.findall(r"`firmware/(\w+)\.yaml` \| (\d) \| (\d) ", (DOCS / "boards.md").read_text())
    assert rows == [
        (each, str(len(board.shares)), str(comfortable_outputs(each)))
        for each, board in EVERY_BOARD.items()
    ]
    page = (DOCS / "developers" / "performance.md").read_text()
    assert [row for row in interrupt_rows(values) if f"| {' | '.join(row)} |" not in page] == []
