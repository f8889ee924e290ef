"""The demo as a process, driven as a script would drive it."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import time
import urllib.request
import uuid
from pathlib import Path

from tests.waves import waveform_from_vcd
from ws28xx_sim.chip_model import Chain

_STRIP_FLOWS = "/api/config/config_entries/subentries/flow"
# No proxy from the environment.
_OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def until(condition, timeout=120):
    deadline = time.monotonic() + timeout
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.05)
    return result


def fetch(url):
    with _OPENER.open(url, timeout=60) as response:
        return response.read().decode()


def shown_by(strip):
    chain = Chain(strip["chip"], strip["pixels"])
    chain.feed(waveform_from_vcd(fetch(strip["wire_url"])))
    return chain.pixels


class Demo:
    def __init__(self, directory, arguments):
        self.directory = directory
        self.manifest_path = directory / "demo.json"
        # Every descendant inherits this, so none can hide by leaving the process group.
        self._mark = uuid.uuid4().hex
        self.process = subprocess.Popen(
            [sys.executable, "-m", "ws28xx_sim", "demo", "--dir", directory, *arguments],
            env={**os.environ, "WS28XX_TEST_MARK": self._mark},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )
        self.printed = ""

    def read_until(self, words):
        while words not in self.printed:
            line = self.process.stdout.readline()
            assert line, self.process.stderr.read()
            self.printed += line
        return self

    def ready(self):
        return self.read_until("Ctrl-C stops")

    @property
    def manifest(self):
        return json.loads(self.manifest_path.read_text())

    def find(self, entity_id):
        return next((s for s in self.manifest["strips"] if s["entity_id"] == entity_id), None)

    def call(self, path, body=None):
        request = urllib.request.Request(
            self.manifest["url"] + path,
            None if body is None else json.dumps(body).encode(),
            {"Authorization": f"Bearer {self.manifest['token']}"},
        )
        return json.loads(fetch(request))

    def turn_on(self, entity_id, color=None, **look):
        look.setdefault("brightness", 255)
        if color:
            look["rgb_color"] = color
        self.call("/api/services/light/turn_on", {"entity_id": entity_id, **look})

    def request_restart(self):
        with contextlib.suppress(OSError):  # Home Assistant may stop before it answers.
            self.call("/api/services/homeassistant/restart", {})

    def submit_strip(self, form, replacing=None):
        """Add a strip, or change the one with this name."""
        entry, *_ = self.call("/api/config/config_entries/entry?domain=ws28xx")
        start = {"handler": [entry["entry_id"], "strip"]}
        if replacing:
            start["subentry_id"] = until(lambda: self._stored_subentry_id(replacing))
        flow = self.call(_STRIP_FLOWS, start)
        option = "wiring" if replacing else "manual"
        self.call(f"{_STRIP_FLOWS}/{flow['flow_id']}", {"next_step_id": option})
        result = self.call(f"{_STRIP_FLOWS}/{flow['flow_id']}", form)
        if result.get("step_id") == "supply":
            result = self.call(f"{_STRIP_FLOWS}/{flow['flow_id']}", {"supply": "unknown"})
        assert result.get("reason", result["type"]) in {"create_entry", "reconfigure_successful"}

    def command_to_remove(self, name):
        entry, *_ = self.call("/api/config/config_entries/entry?domain=ws28xx")
        return {
            "type": "config_entries/subentries/delete",
            "entry_id": entry["entry_id"],
            "subentry_id": until(lambda: self._stored_subentry_id(name)),
        }

    def _stored_subentry_id(self, title):
        path = self.directory / "config/.storage/core.config_entries"
        entries = json.loads(path.read_text())["data"]["entries"] if path.exists() else []
        subentries = [subentry for entry in entries for subentry in entry["subentries"]]
        return next((s["subentry_id"] for s in subentries if s["title"] == title), None)

    def logged_errors(self):
        log = (self.directory / "config/home-assistant.log").read_text()
        assert "custom integration ws28xx" in log
        faults = " ERROR ", " CRITICAL ", "event loop by custom integration 'ws28xx'"
        return [line for line in log.splitlines() if any(fault in line for fault in faults)]

    def processes(self):
        found = []
        for path in Path("/proc").glob("[0-9]*/environ"):
            with contextlib.suppress(OSError):
                if self._mark.encode() in path.read_bytes():
                    found.append(int(path.parent.name))
        return found

    def stop(self, how=signal.SIGTERM):
        """Stop it, and check that it goes quietly and leaves nothing."""
        self.process.send_signal(how)
        _, errors = self.process.communicate(timeout=60)
        assert self.process.returncode == 0, errors
        assert "Traceback" not in errors
        assert self.processes() == []
        assert not self.manifest_path.exists()

    def failure(self):
        """Wait for it to fail, and return its message."""
        _, errors = self.process.communicate(timeout=120)
        assert self.process.returncode != 0
        assert "Traceback" not in errors
        assert self.processes() == []
        return errors

    def close(self):
        with self.process:
            for pid in self.processes():
                with contextlib.suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGKILL)
