"""Looks whose effect or palette is gone. They are kept, since its file may come back."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Literal, NamedTuple

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError

from ..effects.catalog import Catalog
from ..effects.names import OWN_PALETTE, PICKED_COLOR
from ..problems import as_code, async_keep_only_issues, async_warn, invalid
from .saved import Look

_ISSUE = "looks_lack"


class Lack(NamedTuple):
    """What a look needs and cannot have."""

    kind: Literal["effect", "palette"]
    name: str

    def error_for(self, look: Look) -> ServiceValidationError:
        reason = "look_lacks_effect" if self.kind == "effect" else "look_lacks_palette"
        return invalid(reason, name=look.name, missing=self.name)


def lack_of(look: Look, catalog: Catalog) -> Lack | None:
    for part in look.with_parts:
        if part.has_effect and not catalog.effects.find(part.effect):
            return Lack("effect", part.effect)
        is_file = part.palette not in {OWN_PALETTE, PICKED_COLOR}
        if is_file and not catalog.palettes.find(part.palette):
            return Lack("palette", part.palette)
    return None


@callback
def async_report_broken_looks(
    hass: HomeAssistant, folder: Path, looks: Iterable[Look], catalog: Catalog
) -> None:
    """Leave one repair issue for each effect or palette that looks are waiting for."""
    waiting = defaultdict[Lack, list[str]](list)
    for look in looks:
        if lack := lack_of(look, catalog):
            waiting[lack].append(f"`{as_code(look.name)}`")
    issues = {f"{_ISSUE}_{lack.kind}_{as_code(lack.name)}": lack for lack in waiting}
    async_keep_only_issues(hass, _ISSUE, issues)
    for issue_id, lack in issues.items():
        async_warn(
            hass,
            issue_id,
            f"{_ISSUE}_{lack.kind}",
            {
                "missing": as_code(lack.name),
                "looks": ", ".join(waiting[lack]),
                "folder": as_code(str(folder)),
            },
        )
