"""The files that Home Assistant needs before it starts."""

import importlib.resources
from datetime import UTC, datetime
from pathlib import Path

from custom_components import ws28xx

from .directory import write_json
from .loopback import HOST, adapter_names


def configure(config: Path, port: int) -> None:
    (config / ".storage").mkdir(parents=True, exist_ok=True)
    template = importlib.resources.files(__package__) / "configuration.yaml"
    for name, content in {
        "configuration.yaml": template.read_bytes(),
        "automations.yaml": b"[]\n",
        "scenes.yaml": b"[]\n",
        "scripts.yaml": b"{}\n",
    }.items():
        if not (config / name).exists():
            (config / name).write_bytes(content)

    _link_integration(config / "custom_components" / "ws28xx")

    # An address in YAML is only on trial: after five minutes it reverts to every interface.
    server = {
        "server_host": [HOST],
        "server_port": port,
        "cors_allowed_origins": [],
        "ip_ban_enabled": False,
        "login_attempts_threshold": -1,
        "ssl_profile": "modern",
        "use_x_frame_options": True,
        "created_at": datetime.now(UTC).isoformat(),
        "error": None,
        "error_message": None,
    }
    _store(config, "http", (2, 2), {"stable": server, "pending": None, "yaml_migration_done": True})

    _store(config, "core.network", (1, 1), {"configured_adapters": adapter_names()})

    # These steps would add weather and radio from the internet. Only the user's step remains, and
    # Home Assistant marks it as done if it has an owner.
    _store(config, "onboarding", (4, 1), {"done": ["core_config", "analytics", "integration"]})


def _link_integration(link: Path) -> None:
    """Point at this installation's integration, unless the person has put their own copy there."""
    link.parent.mkdir(exist_ok=True)
    if link.is_symlink():
        link.unlink()
    if not link.exists():
        link.symlink_to(Path(ws28xx.__file__).resolve().parent)


def _store(config: Path, key: str, version: tuple[int, int], data: object) -> None:
    content = {"version": version[0], "minor_version": version[1], "key": key, "data": data}
    write_json(config / ".storage" / key, content)
