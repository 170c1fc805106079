"""Helpers for the tests, in the notebooks and in tests/."""

import warnings
from collections.abc import Callable
from typing import Any


def with_warnings(
    function: Callable[..., Any], *arguments: Any, **keywords: Any
) -> tuple[Any, str]:
    """The result of a call, and the text of the warnings that it issued."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = function(*arguments, **keywords)
    return result, "\n".join(str(warning.message) for warning in caught)
