"""Tells people what went wrong: in an action's error, in a form, or as a repair issue.

Each reason's text stands once, under "exceptions" in the translations.
"""

import math
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_cached_translations, async_get_translations

from .const import DOMAIN
from .effects import EffectError
from .effects.names import is_ordinary
from .protocol import NodeError

_UNKNOWN_REASON = "refused"
_BROKEN_FILE = "broken_file"


@contextmanager
def raising_action_errors(hass: HomeAssistant) -> Iterator[None]:
    """Turn a node's errors into ones that the user sees."""
    try:
        yield
    except NodeError as error:
        known = _template(hass, error.reason) is not None
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key=error.reason if known else _UNKNOWN_REASON,
            translation_placeholders=_placeholders(error),
        ) from error


def invalid(reason: str, /, **placeholders: str) -> ServiceValidationError:
    """Return the error for a mistake in an action's data."""
    return ServiceValidationError(
        translation_domain=DOMAIN, translation_key=reason, translation_placeholders=placeholders
    )


def rounded(field: str, value: float) -> int:
    """Round an action's number. Home Assistant's own checks of a range let NaN through."""
    if math.isnan(value):
        raise invalid("not_a_number", field=field)
    return round(value)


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


@callback
def async_report_broken_files(
    hass: HomeAssistant, folder: Path, errors: Iterable[EffectError]
) -> None:
    """Leave one repair issue for each file that is broken now."""
    broken = {f"{_BROKEN_FILE}_{as_code(error.filename)}": error for error in errors}
    async_keep_only_issues(hass, _BROKEN_FILE, broken)
    for issue_id, error in broken.items():
        async_warn(
            hass,
            issue_id,
            _BROKEN_FILE,
            {
                "file": as_code(error.filename),
                "folder": as_code(str(folder)),
                "line": str(error.line),
                "column": str(error.column),
                "message": as_code(error.message),
            },
        )


@callback
def async_warn(hass: HomeAssistant, issue_id: str, key: str, placeholders: dict[str, str]) -> None:
    """Raise a repair issue that only explains, and has no flow to fix it."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        is_fixable=False,
        severity=ir.IssueSeverity.WARNING,
        translation_key=key,
        translation_placeholders=placeholders,
    )


@callback
def async_keep_only_issues(hass: HomeAssistant, prefix: str, current: Container[str]) -> None:
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(prefix) and issue_id not in current:
            ir.async_delete_issue(hass, DOMAIN, issue_id)


def as_code(text: str) -> str:
    """Keep someone's text from ending the Markdown code that it is shown in."""
    return "".join(each if is_ordinary(each) and each != "`" else "?" for each in text)


def _issue_id(entry: ConfigEntry) -> str:
    return f"node_problem_{entry.entry_id}"


def _placeholders(error: NodeError) -> dict[str, str]:
    return {"reason": error.reason, "figure": error.figure}


def _template(hass: HomeAssistant, reason: str) -> str | None:
    texts = async_get_cached_translations(hass, hass.config.language, "exceptions", DOMAIN)
    return texts.get(f"component.{DOMAIN}.exceptions.{reason}.message")
