"""A node sends its clients away after a change of key, even in the middle of their first look."""

from aioesphomeapi.api_pb2 import DisconnectRequest, ListEntitiesDoneResponse

from tests.home import until
from tests.integration.keys import problem, question
from tests.relay import Relay


def send_away(relay, times=1):
    """Return a list that grows each time that it happens."""
    done = []

    def follow_the_list(message):
        if len(done) == times or not isinstance(message, ListEntitiesDoneResponse):
            return message
        done.append(message)
        relay.tell_client(message)
        return DisconnectRequest()

    relay.to_client = follow_the_list
    return done


async def test_a_form_tries_twice_and_can_be_submitted_again(home, node):
    async with Relay(node) as relay:
        send_away(relay, times=3)
        form = await home.enter_address(relay)
        assert "Check its power" in problem(form)
        assert (await home.submit(form, {"host": relay.host, "port": relay.port}))["result"]


async def test_the_key_is_checked_again(home, front, locked, caplog):
    done = send_away(front)
    front.switch_to(None)
    await until(lambda: done)
    assert (await question(home))["step_id"] == "lock_again"
    assert "TypeError" not in caplog.text


async def test_the_connection_is_made_again(home, front, locked, caplog):
    done = send_away(front)
    await home.hass.config_entries.async_reload(locked.entry_id)
    await home.until_state("off")
    assert done
    assert "TypeError" not in caplog.text
