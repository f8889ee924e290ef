"""Tells people what went wrong: in an action's error, in a form, or as a repair issue.

Each reason's text stands once, under "exceptions" in the translations.
"""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_cached_translations, async_get_translations

from .const import DOMAIN
from .protocol import NodeError

_UNKNOWN_REASON = "refused"


@callback
def action_error(hass: HomeAssistant, error: NodeError) -> HomeAssistantError:
    known = _template(hass, error.reason) is not None
    return HomeAssistantError(
        translation_domain=DOMAIN,
        translation_key=error.reason if known else _UNKNOWN_REASON,
        translation_placeholders=_placeholders(error),
    )


async def async_explain(hass: HomeAssistant, error: NodeError) -> str:
    """Return the error's text in the installation's language, even before we are set up."""
    await async_get_translations(hass, hass.config.language, "exceptions", [DOMAIN])
    return _explain(hass, error)


def _explain(hass: HomeAssistant, error: NodeError) -> str:
    template = _template(hass, error.reason) or _template(hass, _UNKNOWN_REASON) or "{reason}"
    return template.format_map(_placeholders(error))


@callback
def async_report_problem(hass: HomeAssistant, entry: ConfigEntry, error: NodeError) -> None:
    ir.async_create_issue(
        hass,
        DOMAIN,
        _issue_id(entry),
        is_fixable=False,
        severity=ir.IssueSeverity.ERROR,
        translation_key="node_problem",
        translation_placeholders={"name": entry.title, "problem": _explain(hass, error)},
    )


@callback
def async_clear_problem(hass: HomeAssistant, entry: ConfigEntry) -> None:
    ir.async_delete_issue(hass, DOMAIN, _issue_id(entry))


def _issue_id(entry: ConfigEntry) -> str:
    return f"node_problem_{entry.entry_id}"


def _placeholders(error: NodeError) -> dict[str, str]:
    return {"reason": error.reason, "figure": error.figure}


def _template(hass: HomeAssistant, reason: str) -> str | None:
    texts = async_get_cached_translations(hass, hass.config.language, "exceptions", DOMAIN)
    return texts.get(f"component.{DOMAIN}.exceptions.{reason}.message")
