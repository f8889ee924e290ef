"""A private network for tests that use multicast, so that nothing reaches the real one.

Mark a test with `@in_network_namespace`, and it runs in a pytest of its own whose only interface is
a loopback that carries multicast. Sockets are unguarded there, and its subprocesses share the
namespace. `isolated(command)` does the same for one command.
"""

import os
import subprocess
import sys

import pytest
import pytest_socket

INSIDE = "WS28XX_TEST_IN_NAMESPACE"
_PREPARE = 'ip link set lo up multicast on && ip route add 224.0.0.0/4 dev lo && exec "$@"'

in_network_namespace = pytest.mark.network_namespace


def isolated(command):
    """Return a command that becomes `command`, with the same process id, in a new namespace."""
    as_root = [] if os.geteuid() == 0 else ["--map-root-user"]
    return ["unshare", "--net", *as_root, "sh", "-c", _PREPARE, "sh", *map(str, command)]


def pytest_configure(config):
    config.addinivalue_line("markers", "network_namespace: runs in a private network")


def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("network_namespace") and INSIDE not in os.environ:
            _delegate(item)
    # They take longest, and at the end of a run would leave the other cores idle.
    items.sort(key=lambda item: not item.get_closest_marker("network_namespace"))


def _delegate(item):
    """Replace the test, and its fixtures too, with a run of it inside a namespace."""

    def run():
        command = isolated(
            [sys.executable, "-m", "pytest", "-q", "-pno:cacheprovider", item.nodeid]
        )
        environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
        result = subprocess.run(
            command,
            cwd=item.config.rootpath,
            env={**environment, INSIDE: "1"},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        )
        if result.returncode != 0:
            pytest.fail(result.stdout, pytrace=False)

    item.setup = lambda: None
    item.runtest = run


@pytest.fixture(autouse=True)
def _unguarded_sockets_in_a_namespace():
    if INSIDE in os.environ:
        pytest_socket.enable_socket()
        pytest_socket._remove_restrictions()
