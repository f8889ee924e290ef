"""Finds a file in Home Assistant's media folders, and nowhere else."""

from collections.abc import Mapping
from pathlib import Path

from .errors import SignError

_LOCAL_MEDIA = "media-source://media_source/"


def media_path(source: str, folders: Mapping[str, str]) -> Path:
    """Take what the media selector gives, a full path, or one within the first folder.

    It follows links, so call it off the event loop.
    """
    folder, location = next(iter(folders.values()), None), source
    if source.startswith(_LOCAL_MEDIA):
        name, _, location = source.removeprefix(_LOCAL_MEDIA).partition("/")
        folder = folders.get(name)
    if folder is None or "://" in location or "\0" in location:
        raise SignError("picture_outside_media")
    path = Path(folder, location).resolve()
    if not any(path.is_relative_to(Path(each).resolve()) for each in folders.values()):
        raise SignError("picture_outside_media")
    return path
