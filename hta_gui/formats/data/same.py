"""Lets an array be a cache's key."""

from typing import Any


class Same:
    """Equal to another only if it holds the very same array."""

    def __init__(self, array: Any) -> None:
        self.array = array

    def __hash__(self) -> int:
        return id(self.array)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Same) and other.array is self.array
