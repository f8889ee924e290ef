"""The form for the pin that switches a strip's supply."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.const import CONF_PIN
from homeassistant.helpers import selector

from ...controllers.pinout import USUAL_SETTLING_MS
from ...protocol import MAX_SETTLING_MS, PowerPin
from ..fields import dropdown, pin_labels, several
from ..form import Form, FormError, Page, Values
from ..number_fields import whole_number
from .editor import StripEditor
from .pins import check_pin, free_pins

_NONE = "none"
_ALSO = "also"
_INVERTED = "inverted"
_SETTLING = "settling_ms"


def form(editor: StripEditor) -> Form:
    node, strip, pinout = editor.node, editor.strip, editor.node.pinout
    switched = {each: each.power_pin for each in node.layout.strips if each.power_pin}
    relays = set(pinout.controller.relays if pinout.controller else ()) & set(node.board.pins)
    relays = (relays - node.layout.pins) | {pin for each in switched.values() for pin in each.pins}
    pins = pin_labels(pinout, sorted(relays)) | pin_labels(pinout, free_pins(node))
    fields = {
        vol.Required(CONF_PIN, default=_NONE): dropdown({_NONE: _NONE} | pins, "power_pin"),
        vol.Optional(_ALSO): several(pins),
        vol.Required(_INVERTED, default=False): selector.BooleanSelector(),
        vol.Required(_SETTLING, default=USUAL_SETTLING_MS): whole_number(0, MAX_SETTLING_MS),
    }

    async def submit(values: Values) -> Page:
        if values[CONF_PIN] == _NONE:
            return await editor.async_save(replace(strip, power_pin=None))
        chosen = [int(pin) for pin in (values[CONF_PIN], *values.get(_ALSO, ()))]
        for pin in chosen:
            check_pin(node, pin, CONF_PIN if pin == chosen[0] else _ALSO)
        new = PowerPin.on(chosen, inverted=values[_INVERTED], settling_ms=values[_SETTLING])
        others = (each for each in switched if each.id != strip.id)
        sharing = [each for each in others if set(switched[each].pins) & set(chosen)]
        if sharing and (theirs := switched[sharing[0]]) not in (new, strip.power_pin):
            pin = min(set(theirs.pins) & set(chosen))
            warning = FormError("shared_pin", pin=str(pin))
            warning.values = _values_of(theirs)
            node.warn_once(("shared", pin), warning)
        followers = (replace(each, power_pin=new) for each in sharing)
        return await editor.async_save(replace(strip, power_pin=new), *followers)

    values = _values_of(strip.power_pin) if strip.power_pin else {}
    return Form("power_pin", fields, submit, values=values)


def _values_of(pin: PowerPin) -> Values:
    first, *also = map(str, pin.pins)
    values = {CONF_PIN: first, _INVERTED: pin.inverted, _SETTLING: pin.settling_ms}
    return values | ({_ALSO: also} if also else {})
