"""Every step of a strip's flow, and the function that gives its form or menu."""

from collections.abc import Awaitable, Callable
from functools import cached_property

from homeassistant.config_entries import ConfigSubentryFlow
from homeassistant.core import callback

from ...chips import chip_on
from ...controllers.choice import fitting
from ..controller import ControllerChooser, chooser_for
from ..form import Page, Result, Values
from ..layout_editor import LayoutEditor
from ..show import async_show
from . import (
    grouping,
    joined_outputs,
    power,
    power_on,
    power_pin,
    segments,
    supply,
    white_balance,
    wiring,
)
from .adder import StripAdder
from .chip import custom, whites
from .chip.draft import ChipDraft
from .editor import StripEditor
from .pins import require_free_channel
from .saving import start_shape_draft
from .shape import map_file, matrix, review
from .shape import menu as shapes
from .shape.draft import ShapeDraft
from .shape.wizard import MatrixWizard
from .wizard import finish, start
from .wizard.channels import Sight
from .wizard.questions import Wizard

# Starts the flow of a node that has just been added, with the question of its controller.
NEW_NODE = {"new_node": True}


def _step(
    page_of: Callable[[StripFlow], Page | Awaitable[Page]],
) -> Callable[[StripFlow, Values | None], Awaitable[Result]]:
    async def step(flow: StripFlow, user_input: Values | None) -> Result:
        page = page_of(flow)
        if isinstance(page, Awaitable):
            page = await page
        return await async_show(flow, flow.node, page, user_input)

    return step


def _answer(answer: str) -> Callable[[StripFlow, Values | None], Awaitable[Result]]:
    return _step(lambda flow: flow.matrix_wizard.async_answer(answer))


class StripFlow(ConfigSubentryFlow):
    """Home Assistant calls async_step_<id> for a form's step id, and for a menu's option."""

    async def async_step_user(self, user_input: Values | None) -> Result:
        require_free_channel(self.node)
        if user_input == NEW_NODE and fitting(self.node.board):
            return await self.async_step_controller(None)
        return self._first_menu()

    def _first_menu(self) -> Result:
        may_choose = not self.node.layout.strips and fitting(self.node.board)
        return self.async_show_menu(
            step_id="user",
            menu_options=["wizard", "manual", *(["controller"] if may_choose else [])],
            description_placeholders=self.node.board_placeholders,
        )

    async_step_controller = _step(lambda flow: flow.chooser.list_form())
    async_step_controller_relay = _step(lambda flow: flow.chooser.relay_form())
    async_step_controller_pins = _step(lambda flow: flow.chooser.pins_form())

    async_step_manual = _step(lambda flow: wiring.manual_form(flow.adder))
    async_step_supply = _step(lambda flow: supply.form(flow.adder))
    async_step_whites = _step(lambda flow: whites.form(flow.chip_draft))
    async_step_custom_chip = _step(lambda flow: custom.form(flow.chip_draft))

    # The wizard, and the answers to its questions.
    async_step_wizard = _step(lambda flow: start.async_form(flow.wizard))
    async_step_consent = _step(lambda flow: start.consent_menu(flow.wizard))
    async_step_show = _step(lambda flow: flow.wizard.async_ask())
    async_step_lit = async_step_color = async_step_marker = async_step_end = async_step_show
    async_step_too_old = async_step_show
    async_step_nothing_lit = async_step_test_failed = async_step_test_over = async_step_show
    async_step_yes = _step(lambda flow: flow.wizard.async_yes())
    async_step_no = _step(lambda flow: flow.wizard.async_no())
    async_step_garbled = _step(lambda flow: flow.wizard.async_garbled())
    async_step_red = _step(lambda flow: flow.wizard.async_color(Sight.RED))
    async_step_green = _step(lambda flow: flow.wizard.async_color(Sight.GREEN))
    async_step_blue = _step(lambda flow: flow.wizard.async_color(Sight.BLUE))
    async_step_white = _step(lambda flow: flow.wizard.async_color(Sight.WHITE))
    async_step_same_white = _step(lambda flow: flow.wizard.async_color(Sight.SAME_WHITE))
    async_step_warmer = _step(lambda flow: flow.wizard.async_color(Sight.WARMER))
    async_step_colder = _step(lambda flow: flow.wizard.async_color(Sight.COLDER))
    async_step_dark = _step(lambda flow: flow.wizard.async_color(Sight.DARK))
    async_step_rarer = _step(lambda flow: flow.wizard.async_try_rarer())
    async_step_measure_again = _step(lambda flow: flow.wizard.async_measure_again())
    async_step_back = _step(lambda flow: start.async_back(flow.wizard))
    async_step_finish = async_step_type_length = _step(lambda flow: finish.form(flow.wizard))

    async def async_step_reconfigure(self, user_input: None) -> Result:
        self.node.require_reports()
        self.editor.shape_draft = None
        joined = ["pick_output", "unjoin"] if len(self.editor.strip.outputs) > 1 else []
        chip = chip_on(self.editor.strip)
        of_chip = ["custom_chip"] if chip.is_custom else []
        of_chip += ["whites"] if whites.WHITE_NAMES[chip.channels] else []
        options = [
            "shape",
            "grouping",
            "segments",
            "power",
            "power_pin",
            "white_balance",
            "power_on",
            "join",
        ]
        return self.async_show_menu(
            step_id="reconfigure",
            menu_options=["wiring", *of_chip, *options, *joined],
            description_placeholders={"name": self.editor.title},
        )

    async_step_wiring = _step(lambda flow: wiring.change_form(flow.editor))
    async_step_power = _step(lambda flow: power.form(flow.editor))
    async_step_power_pin = _step(lambda flow: power_pin.form(flow.editor))
    async_step_power_on = _step(lambda flow: power_on.form(flow.editor))
    async_step_white_balance = _step(lambda flow: white_balance.form(flow.editor))
    async_step_segments = _step(lambda flow: segments.menu(flow.editor))
    async_step_add_segment = _step(lambda flow: segments.add_form(flow.editor))
    async_step_pick_segment = _step(lambda flow: segments.pick_form(flow.editor))
    async_step_segment = _step(lambda flow: segments.change_form(flow.editor))
    async_step_delete_segment = _step(lambda flow: segments.delete_form(flow.editor))
    async_step_join = _step(lambda flow: joined_outputs.join_form(flow.editor))
    async_step_pick_output = _step(lambda flow: joined_outputs.pick_form(flow.editor))
    async_step_output = _step(lambda flow: joined_outputs.change_form(flow.editor))
    async_step_unjoin = _step(lambda flow: joined_outputs.unjoin_form(flow.editor))

    async_step_grouping = _step(lambda flow: grouping.form(flow.editor))
    async_step_shape = async_step_reshape = _step(lambda flow: shapes.menu(flow.shape_draft))
    async_step_shape_refused = async_step_shape
    async_step_line = _step(lambda flow: shapes.async_line(flow.shape_draft))
    async_step_keep_map = _step(lambda flow: shapes.async_keep_map(flow.shape_draft))
    async_step_matrix = _step(lambda flow: matrix.form(flow.shape_draft))
    async_step_map = _step(lambda flow: map_file.form(flow.shape_draft))
    async_step_review_shape = _step(lambda flow: review.async_page(flow.shape_draft))
    async_step_change_shape = _step(lambda flow: flow.shape_draft.chosen_in())
    async_step_save_shape = _step(lambda flow: review.async_save(flow.shape_draft))
    async_step_retry_shape = _step(lambda flow: review.retry_form(flow.shape_draft))

    # The wizard for a matrix, and the answers to its questions.
    async_step_matrix_wizard = _step(lambda flow: flow.matrix_wizard.async_size_form())
    async_step_matrix_back = _step(lambda flow: flow.matrix_wizard.async_back())
    async_step_matrix_question = _step(lambda flow: flow.matrix_wizard.async_ask())
    async_step_pixel_corner = async_step_panel_corner = async_step_matrix_question
    async_step_pixel_way = async_step_panel_way = async_step_matrix_question
    async_step_pixel_turn = async_step_panel_turn = async_step_matrix_question
    async_step_panel_turned = async_step_matrix_test_failed = async_step_matrix_question
    async_step_top_left = _answer("top_left")
    async_step_top_right = _answer("top_right")
    async_step_bottom_left = _answer("bottom_left")
    async_step_bottom_right = _answer("bottom_right")
    async_step_in_a_row = _answer("in_a_row")
    async_step_in_a_column = _answer("in_a_column")
    async_step_next_to_green = _answer("next_to_green")
    async_step_at_far_end = _answer("at_far_end")
    async_step_same_corner = _answer("same_corner")
    async_step_opposite_corner = _answer("opposite_corner")

    @cached_property
    def node(self) -> LayoutEditor:
        return LayoutEditor(self.hass, self._entry_id)

    @cached_property
    def chooser(self) -> ControllerChooser:
        return chooser_for(self.node, then=self._first_menu)

    @cached_property
    def adder(self) -> StripAdder:
        return StripAdder(self, self.node)

    @cached_property
    def wizard(self) -> Wizard:
        return Wizard(self, self.node, self.adder)

    @cached_property
    def editor(self) -> StripEditor:
        return StripEditor(self, self.node, self._reconfigure_subentry_id)

    @property
    def chip_draft(self) -> ChipDraft:
        if self.adder.chip_draft:
            return self.adder.chip_draft
        self.editor.chip_draft = self.editor.chip_draft or wiring.stored_draft(self.editor)
        return self.editor.chip_draft

    @property
    def shape_draft(self) -> ShapeDraft:
        return self.adder.shape_draft or self.editor.shape_draft or start_shape_draft(self.editor)

    @cached_property
    def matrix_wizard(self) -> MatrixWizard:
        return MatrixWizard(lambda: self.shape_draft)

    @callback
    def async_remove(self) -> None:
        self.wizard.async_close()
        self.matrix_wizard.async_close()
