"""Reads and saves the strip that a flow changes."""

from contextlib import suppress
from dataclasses import dataclass, field, replace

from homeassistant.config_entries import ConfigSubentry, ConfigSubentryFlow

from ...chips import chip_on
from ...protocol import LightCommand, NodeError, Strip, label
from ...strips.subentries import async_update_strip, id_of, strip_of, strip_subentries
from ...white import kelvin_range, mix_for
from ..form import Result
from ..layout_editor import LayoutEditor
from .chip.draft import ChipDraft
from .shape.draft import ShapeDraft


@dataclass
class StripEditor:
    """Also carries what one form leaves for the next."""

    flow: ConfigSubentryFlow
    node: LayoutEditor
    subentry_id: str
    picked_pin: int = field(init=False)
    picked_segment: int = field(init=False)
    # A new wiring and title that wait for a budget which can carry them.
    unsaved: tuple[Strip, str | None] | None = None
    chip_draft: ChipDraft | None = None
    shape_draft: ShapeDraft | None = None

    @property
    def subentry(self) -> ConfigSubentry:
        return self.node.subentry(self.subentry_id)

    @property
    def strip(self) -> Strip:
        return strip_of(self.subentry)

    @property
    def title(self) -> str:
        return self.subentry.title

    async def async_save(
        self,
        strip: Strip,
        *others: Strip,
        title: str | None = None,
        budget_is_chosen: bool | None = None,
    ) -> Result:
        """Change this flow's strip, and any others that follow it, and return the flow's end."""
        title, node = title or self.title, self.node
        changed = {each.id: each for each in (replace(strip, name=label(title)), *others)}
        entry, layout, old = node.entry, node.layout, self.strip.outputs[0]
        strips = tuple(changed.get(each.id, each) for each in layout.strips)
        await node.async_send(replace(layout, strips=strips))
        for each in strip_subentries(entry):
            if id_of(each) == strip.id:
                async_update_strip(
                    node.hass, entry, each, strip, title=title, budget_is_chosen=budget_is_chosen
                )
            elif follower := changed.get(id_of(each)):
                async_update_strip(node.hass, entry, each, follower)
        new = strip.outputs[0]
        if (new.chip, new.white_kelvins) != (old.chip, old.white_kelvins):
            await self._async_mix_whites_again(strip)
        return self.flow.async_abort(reason="reconfigure_successful")

    async def _async_mix_whites_again(self, strip: Strip) -> None:
        """Keep each light's colour temperature, which other LEDs mix differently."""
        chip, white_kelvins = chip_on(strip), strip.outputs[0].white_kelvins
        warmest, coolest = kelvin_range(white_kelvins)
        with suppress(NodeError):
            async with self.node.connection.commanding() as client:
                for light in (strip.id, *(each.id for each in strip.segments)):
                    state = client.reports.lights.state_of(light)
                    # A colour would part a segment from the strip that it follows.
                    if state and state.kelvin and not state.follows:
                        kelvin = min(max(state.kelvin, warmest), coolest)
                        color, whites = mix_for(chip, white_kelvins, kelvin)
                        command = LightCommand(
                            light=light,
                            color=color,
                            whites=whites,
                            kelvin=kelvin,
                            background=state.background,
                        )
                        await client.set_light(command)
