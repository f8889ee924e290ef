"""The wizard that lights a matrix's pixels to find its wiring. Each answer is one tap."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow

from ....problems import async_explain
from ....protocol import MAX_RUNS, Matrix, NodeError, Run
from ...form import Form, Page, Values
from . import matrix
from .draft import ShapeDraft
from .trial_pixels import GREEN, RED
from .wiring_search import Question, next_step

_TYPED = "matrix_wizard"
# Of each edge, so that both fit in one message.
_MOST_LIT = MAX_RUNS // 2


@dataclass
class MatrixWizard:
    """The answers so far say which question is showing."""

    get_draft: Callable[[], ShapeDraft]
    _size: Matrix = field(init=False)
    _answers: list[str] = field(default_factory=list)
    _has_started: bool = False

    @property
    def draft(self) -> ShapeDraft:
        return self.get_draft()

    @callback
    def async_close(self) -> None:
        """End the test, unless the node is gone or away."""
        if self._has_started:
            with suppress(AbortFlow):
                node = self.draft.node
                node.entry.async_create_task(node.hass, self.draft.trial.async_end(node.connection))

    async def async_size_form(self) -> Form:
        draft, self._has_started = self.draft, True
        await draft.trial.async_end(draft.node.connection)

        async def submit(values: Values) -> Page:
            size = Matrix(**values)
            matrix.check_size(draft.strip, size)
            draft.shaped(size)
            draft.typed[_TYPED], self._size, self._answers = values, size, []
            return await self.async_ask()

        fields = matrix.SIZE_FIELDS | matrix.PANEL_FIELDS
        likely = matrix.likely_matrix(draft.strip)
        values = draft.typed.get(_TYPED) or {str(f): getattr(likely, str(f)) for f in fields}
        return Form("matrix_wizard", fields, submit, values=values)

    async def async_answer(self, answer: str) -> Page:
        self._answers.append(answer)
        return await self.async_ask()

    async def async_back(self) -> Page:
        if not self._answers:
            return await self.async_size_form()
        self._answers.pop()
        return await self.async_ask()

    async def async_ask(self) -> Page:
        """Light the matrix, and ask what is seen."""
        draft, step = self.draft, next_step(self._size, self._answers)
        runs = _runs_of(step) if isinstance(step, Question) else _edges_of(step)
        try:
            await draft.trial.async_show(draft.node, draft.shaped(self._size), runs)
        except NodeError as error:
            return draft.flow.async_show_menu(
                step_id="matrix_test_failed",
                menu_options=["matrix_question", "matrix_back"],
                description_placeholders={"problem": await async_explain(draft.node.hass, error)},
            )
        if isinstance(step, Matrix):
            return await matrix.async_choose(draft, step, ("edges", {}))
        return draft.flow.async_show_menu(
            step_id=step.id, menu_options=[*step.answers, "matrix_question", "matrix_back"]
        )


def _runs_of(question: Question) -> Iterable[Run]:
    lit = (question.green, GREEN), (question.red, RED)
    return [Run(first=each.start, pixels=len(each), color=color) for each, color in lit if each]


def _edges_of(found: Matrix) -> Iterable[Run]:
    """Paint the top edge red and the left edge green, which any wrong answer would break up."""
    top = {found.pixels_at(x, 0): RED for x in range(min(found.width, _MOST_LIT))}
    left = {found.pixels_at(0, y): GREEN for y in range(min(found.height, _MOST_LIT))}
    return [Run(first=pixel, pixels=1, color=color) for (pixel,), color in (top | left).items()]
