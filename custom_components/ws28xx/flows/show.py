"""Showing and submitting the forms that change a node's layout."""

from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.data_entry_flow import FlowHandler

from ..strips.budgets import DERATED_PERCENT
from .form import Form, FormError, Page, Result, Values
from .layout_editor import LayoutEditor
from .number_fields import check_numbers


async def async_show(
    flow: FlowHandler[Any, Any, Any],
    node: LayoutEditor | None,
    page: Page,
    user_input: Values | None,
) -> Result:
    """Show a page, or submit its form and show what follows."""
    if isinstance(page, Form) and user_input is not None:
        form = page
        try:
            check_numbers(form.fields, user_input)
            page = await form.submit(user_input)
        except FormError as raised:
            page = replace(form, values=user_input, error=raised)
    if not isinstance(page, Form):
        return page
    error = page.error
    values = page.values | (error.values if error else {})
    shown: Result = flow.async_show_form(
        step_id=page.step_id,
        data_schema=flow.add_suggested_values_to_schema(vol.Schema(page.fields), values),
        errors=error.errors if error else None,
        description_placeholders={
            **(node.board_placeholders if node else {}),
            "percent": str(DERATED_PERCENT),
            **page.placeholders,
            **(error.placeholders if error else {}),
        },
    )
    return shown
