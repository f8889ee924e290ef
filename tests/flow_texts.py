"""Checks each form that a test comes across: all of it has a text, and every blank is filled."""

import json
from pathlib import Path

from homeassistant.data_entry_flow import section

_PATH = Path(__file__).parents[1] / "custom_components/ws28xx/translations/en.json"
_TEXTS = json.loads(_PATH.read_text())


def check_texts(result):
    _check(_TEXTS["config_subentries"][result["handler"][1]], result)


def check_node_texts(result):
    _check(_TEXTS["config"], result)


def check_repair_texts(kind, result):
    _check(_TEXTS["issues"][kind]["fix_flow"], result, name="The issue's own placeholder")


def _check(texts, result, **placeholders):
    shown = [texts["error"][key] for key in (result.get("errors") or {}).values()]
    if "reason" in result:
        shown.append(texts["abort"][result["reason"]])
    if "step_id" in result:
        step = texts["step"][result["step_id"]]
        shown += [step["title"], step.get("description", "")]
        if "menu_options" in result:
            shown += [step["menu_options"][option] for option in result["menu_options"]]
        else:
            shown += _field_texts(step, result["data_schema"])
    for text in shown:
        text.format_map(placeholders | (result.get("description_placeholders") or {}))


def _field_texts(texts, schema):
    for key, field in schema.schema.items():
        if isinstance(field, section):
            yield from _field_texts(texts["sections"][str(key)], field.schema)
        else:
            yield texts["data"][str(key)]
            yield texts.get("data_description", {}).get(str(key), "")
