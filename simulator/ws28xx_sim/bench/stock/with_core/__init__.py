"""Brings the ws28xx core into a build without the component that makes a node of it."""

import esphome.config_validation as cv

AUTO_LOAD = ["ws28xx_core"]
CONFIG_SCHEMA = cv.Schema({})
