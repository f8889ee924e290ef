"""A virtual node's MAC, which stays with its folder as a real one stays with its board."""

import json
import re
import secrets
from pathlib import Path

from ..cache import creating
from ..errors import UserError

_VERSION = 1


def parse_mac(text: str) -> str:
    """Return the MAC as Home Assistant writes it: in lower case, with colons."""
    digits = re.sub(r"[:-]", "", text)
    if not re.fullmatch(r"[0-9a-fA-F]{12}", digits):
        raise UserError(f"{text!r} is not a MAC address such as 02:00:00:12:34:56")
    return bytes.fromhex(digits).hex(":")


def saved_mac(state_dir: Path) -> str:
    """Return the folder's MAC, which is made up on first use."""
    path = state_dir / "identity.json"
    if not path.exists():
        # 02 marks an address that no maker has been given.
        mac = (b"\x02" + secrets.token_bytes(5)).hex(":")
        with creating(path) as draft:
            draft.write_text(json.dumps({"version": _VERSION, "mac": mac}) + "\n")
    try:
        identity = json.loads(path.read_bytes())
        if identity["version"] > _VERSION:
            raise UserError(f"{path} was written by a newer ws28xx: upgrade, or use another folder")
        return parse_mac(identity["mac"])
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise UserError(f"{path} is damaged: mend it, or delete it for a new MAC") from error
