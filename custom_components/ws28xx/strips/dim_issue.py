"""The repair issue of a strip that is dim only because nobody has said what its supply gives."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..problems import as_code
from .budgets import cautious_budget, white_percent
from .subentries import has_cautious_budget, strip_of, strip_subentries

DIM_STRIP = "dim_strip"

_DIM_PERCENT = 50


@callback
def async_report_dim_strips(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Judge by full white and not by what shows now, so that an issue does not come and go."""
    dim = set()
    for subentry in filter(has_cautious_budget, strip_subentries(entry)):
        strip = strip_of(subentry)
        if white_percent(strip, cautious_budget(strip)) < _DIM_PERCENT:
            dim.add(issue_id := f"{_prefix(entry)}{subentry.unique_id}")
            ir.async_create_issue(
                hass,
                DOMAIN,
                issue_id,
                data={"entry_id": entry.entry_id, "subentry_id": subentry.subentry_id},
                is_fixable=True,
                severity=ir.IssueSeverity.WARNING,
                translation_key=DIM_STRIP,
                translation_placeholders={"name": as_code(subentry.title)},
            )
    for issue_id in _reported(hass, entry) - dim:
        ir.async_delete_issue(hass, DOMAIN, issue_id)


@callback
def async_forget_dim_strips(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Not for a mere reload, which would bring back the issues that someone has ignored."""
    for issue_id in _reported(hass, entry):
        ir.async_delete_issue(hass, DOMAIN, issue_id)


def _reported(hass: HomeAssistant, entry: ConfigEntry) -> set[str]:
    issues = ir.async_get(hass).issues
    return {each for domain, each in issues if domain == DOMAIN and each.startswith(_prefix(entry))}


def _prefix(entry: ConfigEntry) -> str:
    return f"{DIM_STRIP}_{entry.entry_id}_"
