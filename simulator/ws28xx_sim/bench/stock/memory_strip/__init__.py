"""An addressable light for ESPHome's `host` platform, which has none of its own."""
