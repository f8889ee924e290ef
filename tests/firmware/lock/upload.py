"""Runs in ESPHome's environment: boots a program twice, and tries ESPHome's uploader on each boot.

The first boot is cut short, so the second is in safe mode. Prints what each upload came to.
"""

import base64
import io
import json
import socket
import subprocess
import sys
from pathlib import Path

from esphome import espota2

PORT = 8082
KEY = base64.b64encode(b"k" * 32).decode()
UPLOADERS = {
    "no key": {"password": None},
    "some key": {"password": None, "noise_psk": KEY},
    "some key, or else plaintext": {
        "password": "",
        "noise_psk": KEY,
        "allow_plaintext_upload": True,
    },
}


def upload(program, options):
    image = io.BytesIO(program.read_bytes())
    with socket.create_connection(("127.0.0.1", PORT), timeout=30) as connection:
        try:
            espota2.perform_ota(connection, file_handle=image, filename=program, **options)
        except espota2.OTAError as error:
            return str(error)
    return "accepted"


def boot(program, ready):
    with subprocess.Popen(program, stdout=subprocess.PIPE, text=True) as node:
        try:
            next(line for line in node.stdout if ready in line)
            return {name: upload(program, options) for name, options in UPLOADERS.items()}
        finally:
            node.kill()


program = Path(sys.argv[1])
boots = {"normal": "setup() finished", "safe mode": "SAFE MODE IS ACTIVE"}
print(json.dumps({name: boot(program, ready) for name, ready in boots.items()}))
