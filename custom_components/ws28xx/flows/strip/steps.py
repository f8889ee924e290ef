"""What the steps of a strip's flow share."""

from contextlib import suppress
from dataclasses import replace

from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_PIN
from homeassistant.data_entry_flow import AbortFlow

from ...chips import ALL_CHIPS
from ...protocol import LightCommand, NodeError, Strip, label
from ...strips.subentries import async_update_strip, id_of, strip_of, strip_subentries
from ...white import white_for
from ..forms import FormError
from ..layout_flow import LayoutFlow


class StripSteps(LayoutFlow):
    """Each step reads the stored strip afresh, so that it undoes nobody else's change."""

    @property
    def _strip(self) -> Strip:
        return strip_of(self._get_reconfigure_subentry())

    @property
    def _title(self) -> str:
        return self._get_reconfigure_subentry().title

    @property
    def _free_channels(self) -> int:
        return self._board.channels - sum(len(strip.outputs) for strip in self._layout.strips)

    def _need_a_channel(self) -> None:
        if self._free_channels <= 0:
            figures = {"board": self._board.name, "channels": str(self._board.channels)}
            raise AbortFlow("no_free_channel", figures)

    def _free_pins(self, *also: int) -> list[int]:
        taken = {pin for strip in self._layout.strips for pin in strip.pins}
        return sorted((set(self._board.pins) - taken) | set(also))

    @property
    def _safe_pins(self) -> list[int]:
        return [pin for pin in self._free_pins() if self._board.risk_of(pin) is None]

    def _check_pin(self, pin: int) -> None:
        """Warn of a pin that can have another job, unless it is in use already."""
        if (risk := self._board.risk_of(pin)) and pin in self._free_pins():
            self._warn_once(("pin", pin), FormError(f"{risk}_pin", CONF_PIN, pin=str(pin)))

    async def _async_store(
        self,
        strip: Strip,
        *others: Strip,
        title: str | None = None,
        budget_is_chosen: bool | None = None,
    ) -> None:
        """Change this flow's strip, and any others that have to follow it."""
        title = title or self._title
        changed = {each.id: each for each in (replace(strip, name=label(title)), *others)}
        entry, layout, old_chip = self._get_entry(), self._layout, self._strip.outputs[0].chip
        strips = tuple(changed.get(each.id, each) for each in layout.strips)
        await self._async_send(replace(layout, strips=strips))
        for subentry in strip_subentries(entry):
            if id_of(subentry) == strip.id:
                async_update_strip(
                    self.hass,
                    entry,
                    subentry,
                    strip,
                    title=title,
                    budget_is_chosen=budget_is_chosen,
                )
            elif follower := changed.get(id_of(subentry)):
                async_update_strip(self.hass, entry, subentry, follower)
        if strip.outputs[0].chip != old_chip:
            await self._async_mix_whites_again(strip)

    async def _async_change(
        self,
        strip: Strip,
        *others: Strip,
        title: str | None = None,
        budget_is_chosen: bool | None = None,
    ) -> SubentryFlowResult:
        await self._async_store(strip, *others, title=title, budget_is_chosen=budget_is_chosen)
        return self.async_abort(reason="reconfigure_successful")

    async def _async_mix_whites_again(self, strip: Strip) -> None:
        """Keep each light's colour temperature, which another chip mixes differently."""
        chip = ALL_CHIPS[strip.outputs[0].chip]
        with suppress(NodeError):
            async with self._connection.commanding() as client:
                for light in (strip.id, *(each.id for each in strip.segments)):
                    state = client.reports.lights.state_of(light)
                    if state and state.kelvin:
                        command = LightCommand(
                            light=light,
                            color=white_for(chip, state.kelvin),
                            kelvin=state.kelvin,
                            background=state.background,
                        )
                        await client.set_light(command)
