"""Fields that several actions share."""

import voluptuous as vol
from homeassistant.helpers import config_validation as cv

RGB = vol.All(vol.Coerce(tuple), vol.ExactSequence((cv.byte,) * 3))
