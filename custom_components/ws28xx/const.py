"""Constants of the integration."""

from typing import Final

DOMAIN: Final = "ws28xx"
DEFAULT_PORT: Final = 6053
MAX_SPEED: Final = 400
SUBENTRY_INPUT: Final = "input"
SUBENTRY_STRIP: Final = "strip"
SUBENTRY_SUPPLY: Final = "supply"

CONF_BUDGET: Final = "budget"
CONF_CHIP: Final = "chip"
CONF_ENCRYPTION_KEY: Final = "encryption_key"
# Also in the keyring, so that either file can be lost.
CONF_KEY_IS_OURS: Final = "key_is_ours"
CONF_NODE_NAME: Final = "node_name"
CONF_ORDER: Final = "order"
CONF_PIXELS: Final = "pixels"
CONF_RATING: Final = "rating"
CONF_REVERSED: Final = "reversed"
CONF_SKIP: Final = "skip"
CONF_VOLTS: Final = "volts"

# The action, which Assist calls too.
NEXT_IN_PLAYLIST = "next_in_playlist"
