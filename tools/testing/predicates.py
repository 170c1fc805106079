"""A predicate that records its calls, so that tests can check what is promised about them."""

from collections.abc import Callable
from typing import Any


class Recorded:
    """A predicate that keeps a list of what it was asked."""

    def __init__(self, holds: Callable[[Any], object]) -> None:
        self.holds, self.asked = holds, list[Any]()

    def __call__(self, element: Any) -> bool:
        self.asked.append(element)
        return bool(self.holds(element))
