"""Adding a strip to a node, and changing one."""

from homeassistant.config_entries import SubentryFlowResult

from ..forms import Values
from .joining import JoiningSteps
from .segments import SegmentSteps
from .settings import SettingSteps
from .wizard import WizardSteps


class StripFlow(WizardSteps, JoiningSteps, SegmentSteps, SettingSteps):
    """The two menus that the steps start from."""

    async def async_step_user(self, user_input: Values | None = None) -> SubentryFlowResult:
        self._need_a_channel()
        return self.async_show_menu(
            step_id="user",
            menu_options=["wizard", "manual"],
            description_placeholders=self._about_the_board,
        )

    async def async_step_reconfigure(self, user_input: Values | None = None) -> SubentryFlowResult:
        self._need_the_node()
        joined = ["pick_output", "unjoin"] if len(self._strip.outputs) > 1 else []
        options = ["wiring", "segments", "power", "power_pin", "white_balance", "power_on", "join"]
        return self.async_show_menu(
            step_id="reconfigure",
            menu_options=options + joined,
            description_placeholders={"name": self._title},
        )
