"""Fixtures and settings for every test."""

from hypothesis import HealthCheck, settings

# Home Assistant keeps the first `custom_components` that it imports, and its test plugin has one.
import custom_components  # noqa: F401

pytest_plugins = ["tests.netns"]

settings.register_profile(
    "repeatable", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("repeatable")
