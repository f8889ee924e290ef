"""Adding a push button, switch or motion sensor, and changing one."""

from dataclasses import replace
from functools import cached_property, partial

import voluptuous as vol
from homeassistant.config_entries import ConfigSubentry, ConfigSubentryFlow
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.data_entry_flow import AbortFlow, section
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import selector

from ..protocol import MAX_INPUTS, MAX_ON_SECONDS, Input, InputKind, Pull, label
from ..strips.inputs import usual_input
from ..strips.subentries import (
    input_of,
    input_subentries,
    input_subentry_of,
    strip_subentries,
    unique_id_of,
)
from .fields import choice, dropdown, pin_labels
from .form import Fields, Form, FormError, Result, Values
from .layout_editor import LayoutEditor
from .name_field import checked_name
from .show import async_show

_STRIPS = "strips"
_ALL = "all"
_STAY_ON = "stay_on"
_WIRING = "wiring"
_PULL = "pull"
_INVERTED = "inverted"
_PULLS = {pull.name.lower(): pull for pull in (Pull.UP, Pull.DOWN, Pull.NONE)}


class InputFlow(ConfigSubentryFlow):
    """Each kind has a step of its name. An input keeps its kind, since its entity depends on it."""

    @cached_property
    def _node(self) -> LayoutEditor:
        return LayoutEditor(self.hass, self._entry_id)

    async def async_step_user(self, user_input: Values | None = None) -> Result:
        node = self._node
        if node.board.is_first_release:
            raise AbortFlow("old_firmware")
        if len(node.layout.inputs) >= MAX_INPUTS:
            raise AbortFlow("too_many_inputs", {"most": str(MAX_INPUTS)})
        if not self._free_pins:
            raise AbortFlow("no_free_pin")
        return self.async_show_menu(step_id="user", menu_options=list(map(_step_of, InputKind)))

    async def async_step_reconfigure(self, user_input: Values | None = None) -> Result:
        if self._node.board.is_first_release:
            raise AbortFlow("old_firmware")
        subentry = self._node.subentry(self._reconfigure_subentry_id)
        return await self._async_step(input_of(subentry).kind, None)

    async def async_step_button(self, user_input: Values | None = None) -> Result:
        return await self._async_step(InputKind.BUTTON, user_input)

    async def async_step_switch(self, user_input: Values | None = None) -> Result:
        return await self._async_step(InputKind.SWITCH, user_input)

    async def async_step_motion(self, user_input: Values | None = None) -> Result:
        return await self._async_step(InputKind.MOTION, user_input)

    @property
    def _free_pins(self) -> set[int]:
        return self._node.pinout.input_pins - self._node.layout.pins

    @property
    def _strip_labels(self) -> dict[str, str]:
        return {str(each.unique_id): each.title for each in strip_subentries(self._node.entry)}

    async def _async_step(self, kind: InputKind, user_input: Values | None) -> Result:
        node, pins = self._node, self._free_pins
        if subentry_id := self.context.get("subentry_id"):
            subentry = node.subentry(subentry_id)
            old = input_of(subentry)
            pins.add(old.pin)
            values = self._values_of(old) | {CONF_NAME: subentry.title, CONF_PIN: str(old.pin)}
        else:
            subentry, old = None, usual_input(kind, 0, "")
            safe = sorted(p for p in pins - node.pinout.names.keys() if not node.board.risk_of(p))
            values = self._values_of(old) | ({CONF_PIN: str(safe[0])} if safe else {})
        save = partial(self._async_save, old, subentry)
        form = Form(_step_of(kind), self._fields(old, pins), save, values)
        return await async_show(self, node, form, user_input)

    def _fields(self, old: Input, pins: set[int]) -> Fields:
        strips = choice({_ALL: _ALL} | self._strip_labels, "controlled_strips").config
        fields: Fields = {
            vol.Required(CONF_NAME): selector.TextSelector(),
            vol.Required(CONF_PIN): dropdown(self._pin_labels(pins)),
            vol.Optional(_STRIPS): selector.SelectSelector(strips | {"multiple": True}),
        }
        if old.kind is InputKind.MOTION:
            minutes, seconds = divmod(old.on_seconds, 60)
            time = {"hours": minutes // 60, "minutes": minutes % 60, "seconds": seconds}
            fields[vol.Required(_STAY_ON, default=time)] = selector.DurationSelector()
        pulls = choice({name: name for name in _PULLS}, _PULL)
        wiring = {
            vol.Required(_PULL, default=old.pull.name.lower()): pulls,
            vol.Required(_INVERTED, default=old.inverted): selector.BooleanSelector(),
        }
        return fields | {vol.Required(_WIRING): section(vol.Schema(wiring), {"collapsed": True})}

    def _pin_labels(self, pins: set[int]) -> dict[str, str]:
        """Put the strips' terminals last: most of them only carry a signal out."""
        pinout = self._node.pinout
        terminals = pins.intersection(pinout.terminals)
        return pin_labels(pinout, sorted(pins - terminals)) | pin_labels(pinout, terminals)

    def _values_of(self, old: Input) -> Values:
        chosen = [each for each in map(unique_id_of, old.strips) if each in self._strip_labels]
        return {_STRIPS: [_ALL] if old.all_strips else chosen}

    async def _async_save(
        self, old: Input, subentry: ConfigSubentry | None, values: Values
    ) -> Result:
        node = self._node
        taken = (each.title for each in input_subentries(node.entry))
        title = checked_name(values, taken, subentry.title if subentry else "")
        chosen = dict.fromkeys(values.get(_STRIPS, ()))
        if _ALL in chosen and len(chosen) > 1:
            raise FormError("all_and_some", _STRIPS)
        new = replace(
            old,
            name=label(title),
            pin=int(values[CONF_PIN]),
            pull=_PULLS[values[_WIRING][_PULL]],
            inverted=values[_WIRING][_INVERTED],
            strips=tuple(int(each, 16) for each in chosen if each in self._strip_labels),
            all_strips=_ALL in chosen,
            on_seconds=_seconds_in(values[_STAY_ON]) if _STAY_ON in values else 0,
        )
        if new.pin in self._free_pins:
            self._warn_of_pin(new)
        await node.async_send(node.layout.with_input(new))

        stored = input_subentry_of(new)
        if subentry:
            return self.async_update_and_abort(
                node.entry, subentry, title=title, data=stored["data"], reason="changed"
            )
        return self.async_create_entry(
            title=title, data=stored["data"], unique_id=stored["unique_id"]
        )

    def _warn_of_pin(self, new: Input) -> None:
        node, pin = self._node, new.pin
        # A sensor that drives its pin is pulled down only in case its wire comes off.
        drives_its_pin = new.kind is InputKind.MOTION and new.pull is Pull.DOWN
        if risk := node.pinout.risk_of(pin):
            node.warn_once(("pin", pin), FormError(f"{risk}_pin", CONF_PIN, pin=str(pin)))
        elif node.pinout.floats(pin) and new.pull is not Pull.NONE and not drives_its_pin:
            node.warn_once(("pin", pin), FormError("no_resistor", CONF_PIN, pin=str(pin)))


def _step_of(kind: InputKind) -> str:
    return kind.name.lower()


def _seconds_in(duration: dict[str, float]) -> int:
    seconds: float = cv.time_period_dict(duration).total_seconds()
    if not 1 <= seconds <= MAX_ON_SECONDS:
        raise FormError("bad_time", _STAY_ON, hours=str(MAX_ON_SECONDS // 3600))
    return round(seconds)
