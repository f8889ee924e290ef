"""Lets `python -m ws28xx_sim` stand for the `ws28xx` command."""

import sys

from .cli import main

sys.exit(main())
