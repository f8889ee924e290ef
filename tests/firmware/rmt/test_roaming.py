"""Wi-Fi's scans for a better access point."""


def test_roaming_comes_back_after_one_release_however_often_it_was_held_off(power_up):
    esp = power_up("esp32c3")
    for hold in (False, True, True, True, False, False, True, False):
        esp.ask("hold_off_roaming", hold)
        assert esp.ask("holds_on_roaming") == hold
