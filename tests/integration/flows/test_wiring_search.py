"""The matrix wizard's questions, answered by someone who looks at every possible matrix."""

from itertools import product

import pytest

from custom_components.ws28xx.flows.strip.shape.wiring_search import Question, next_step
from custom_components.ws28xx.protocol import Corner, Matrix, Wiring

BOTH = False, True
WIRINGS = [Wiring(corner=c, columns=v, serpentine=s) for c, v, s in product(Corner, BOTH, BOTH)]


def answer(real, question):
    width, height = real.width // real.panels_across, real.height // real.panels_down
    kind, _, topic = question.id.partition("_")

    def place(pixels, among_panels):
        cell = real.cells[pixels[0]]
        if among_panels:
            return cell.x // width, cell.y // height
        return cell.x % width, cell.y % height

    among_panels = kind == "panel" and topic != "turned"
    x, y = place(question.green, among_panels)
    if topic == "corner":
        return f"{'bottom' if y else 'top'}_{'right' if x else 'left'}"
    red_x, red_y = place(question.red, among_panels)
    return {
        "way": "in_a_row" if red_y == y else "in_a_column",
        "turn": "next_to_green" if abs(red_x - x) + abs(red_y - y) == 1 else "at_far_end",
        "turned": "same_corner" if (red_x, red_y) == (x, y) else "opposite_corner",
    }[topic]


@pytest.mark.parametrize("panel", [(2, 2), (3, 2), (1, 3), (3, 1)])
@pytest.mark.parametrize(("across", "down"), [(1, 1), (3, 1), (1, 2), (2, 3)])
def test_it_finds_every_wiring_in_at_most_seven_questions(panel, across, down):
    size = {"width": panel[0] * across, "height": panel[1] * down}
    size |= {"panels_across": across, "panels_down": down}
    for wiring, panel_wiring, turned in product(WIRINGS, WIRINGS, BOTH):
        real = Matrix(**size, wiring=wiring, panel_wiring=panel_wiring, turned=turned)
        answers = []
        while isinstance(step := next_step(Matrix(**size), answers), Question):
            answers.append(answer(real, step))
            assert answers[-1] in step.answers
        assert step.cells == real.cells
        assert len(answers) <= 7
