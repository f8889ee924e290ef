"""The demo's user, and a token for scripts."""

import secrets

from .api import Api, ApiError, until

USERNAME = "demo"
PASSWORD = "demo"


async def log_in(api: Api, saved_token: str) -> None:
    """Wait for Home Assistant to answer, and give `api` a long-lived token."""
    await until(lambda: api.get("/manifest.json"))
    if saved_token and await _accepts(api, saved_token):
        return

    api.token = ""
    client = {"client_id": f"{api.url}/"}
    code = await (_log_in_again if saved_token else _create_owner)(api, client)
    grant = {**client, "grant_type": "authorization_code", "code": code}
    api.token = (await api.request("POST", "/auth/token", data=grant))["access_token"]
    api.token = await api.command(
        "auth/long_lived_access_token",
        client_name=f"demo.json {secrets.token_hex(3)}",
        lifespan=3650,
    )


async def _accepts(api: Api, token: str) -> bool:
    api.token = token
    try:
        await api.get("/api/")
    except ApiError:
        return False
    return True


async def _create_owner(api: Api, client: dict[str, str]) -> str:
    owner = {"name": "Demo", "username": USERNAME, "password": PASSWORD, "language": "en"}
    return str((await api.post("/api/onboarding/users", client | owner))["auth_code"])


async def _log_in_again(api: Api, client: dict[str, str]) -> str:
    start = {**client, "handler": ["homeassistant", None], "redirect_uri": client["client_id"]}
    flow = await api.post("/auth/login_flow", start)
    login = {**client, "username": USERNAME, "password": PASSWORD}
    result = await api.post(f"/auth/login_flow/{flow['flow_id']}", login)
    if result["type"] != "create_entry":
        raise ApiError(
            "the demo's token was deleted and its password was changed, so it cannot log in: "
            "choose another directory with --dir"
        )
    return str(result["result"])
