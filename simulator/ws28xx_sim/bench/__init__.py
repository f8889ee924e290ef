"""Measurements of the firmware and the integration."""
