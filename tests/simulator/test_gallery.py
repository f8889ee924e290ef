"""The gallery in the manual."""

from PIL import Image

from custom_components.ws28xx.effects.catalog import load_catalog
from ws28xx_sim import gallery

ADVICE = "run `python -m ws28xx_sim.gallery`"


def test_the_page_lists_todays_library():
    assert gallery.PAGE.read_text() == gallery.page(load_catalog()), ADVICE


def test_the_pictures_show_todays_library():
    wanted = gallery.pictures(load_catalog())
    assert {path.name for path in gallery.PICTURES.iterdir()} == set(wanted), ADVICE
    for name, picture in wanted.items():
        # The pixels, since another version of zlib packs them differently.
        with Image.open(gallery.PICTURES / name) as saved:
            is_current = saved.tobytes() == picture.tobytes()
        assert is_current, f"{name}: {ADVICE}"
