"""The form for the pin that switches a strip's supply."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.const import CONF_PIN
from homeassistant.helpers import selector

from ...protocol import MAX_SETTLING_MS, PowerPin
from ..fields import dropdown, pin_labels
from ..form import Form, FormError, Page, Values
from ..number_fields import whole_number
from .editor import StripEditor
from .pins import check_pin, free_pins

_NONE = "none"
_INVERTED = "inverted"
_SETTLING = "settling_ms"
# Enough for a relay to close and a strip's capacitors to charge.
_USUAL_SETTLING_MS = 100


def form(editor: StripEditor) -> Form:
    node = editor.node
    switched = {each: each.power_pin for each in node.layout.strips if each.power_pin}
    pins = pin_labels(node.board, free_pins(node, *(each.pin for each in switched.values())))
    fields = {
        vol.Required(CONF_PIN, default=_NONE): dropdown({_NONE: _NONE} | pins, "power_pin"),
        vol.Required(_INVERTED, default=False): selector.BooleanSelector(),
        vol.Required(_SETTLING, default=_USUAL_SETTLING_MS): whole_number(0, MAX_SETTLING_MS),
    }
    strip = editor.strip

    async def submit(values: Values) -> Page:
        if values[CONF_PIN] == _NONE:
            return await editor.async_save(replace(strip, power_pin=None))
        check_pin(node, pin := int(values[CONF_PIN]))
        new = PowerPin(pin=pin, inverted=values[_INVERTED], settling_ms=values[_SETTLING])
        sharing = [each for each in switched if each.id != strip.id and switched[each].pin == pin]
        if sharing and (theirs := switched[sharing[0]]) not in (new, strip.power_pin):
            warning = FormError("shared_pin", pin=str(pin))
            warning.values = _values_of(theirs)
            node.warn_once(("shared", pin), warning)
        followers = (replace(each, power_pin=new) for each in sharing)
        return await editor.async_save(replace(strip, power_pin=new), *followers)

    values = _values_of(strip.power_pin) if strip.power_pin else {}
    return Form("power_pin", fields, submit, values=values)


def _values_of(pin: PowerPin) -> Values:
    return {CONF_PIN: str(pin.pin), _INVERTED: pin.inverted, _SETTLING: pin.settling_ms}
