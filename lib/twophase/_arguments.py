"""Turn callers' numbers into arrays, and refuse impossible ones by name."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Values: TypeAlias = float | Array
Numbers: TypeAlias = Values | Sequence[float]

_LISTS = {list, tuple, range}
_Rule: TypeAlias = tuple[Callable[[Values], Mask | bool], str]
_POSITIVE: _Rule = (lambda value: value <= 0, "must be greater than 0")
_NOT_NEGATIVE: _Rule = (lambda value: value < 0, "must not be negative")
_QUALITY: _Rule = (lambda value: (value < 0) | (value > 1), "must be from 0 to 1")
_ANGLE: _Rule = (lambda value: (value < 0) | (value >= 90), "must be from 0 to below 90 degrees")

# Any argument that is not named here must be positive.
_RULES = {
    "x": _QUALITY,
    "x_in": _QUALITY,
    "x_out": _QUALITY,
    "q": _NOT_NEGATIVE,
    "dT": _NOT_NEGATIVE,
    "dp": _NOT_NEGATIVE,
    "angle_from_transverse_deg": _ANGLE,
}


def plain_number(value: object) -> float | None:
    """The value if it is one finite number, which can be checked far faster than an array; else None."""
    return float(value) if isinstance(value, (float, int)) and math.isfinite(value) else None


def as_array(name: str, value: object) -> Array:
    """A float array of finite numbers or NaN."""
    try:
        if value is None or np.iscomplexobj(value):  # type: ignore[arg-type]
            raise TypeError
        array = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"{name} = {value!r}: must be a real number or an array of them") from None
    refuse(name, array, np.isinf(array), "must be finite")
    return array


def unlisted(values: Numbers) -> Values:
    """A list as an array, and anything else as it is: for bare definitions, which check nothing."""
    if type(values) in _LISTS:  # quicker than isinstance, and every correlation comes through here
        return np.asarray(values, dtype=float)
    return values  # type: ignore[return-value]


def refuse(name: str, values: Values, bad: Mask | bool, rule: str) -> None:
    """Raise on the first value that is marked bad."""
    if bad is not False and np.any(bad):
        first = np.broadcast_to(values, np.shape(bad))[bad].flat[0]
        raise ValueError(f"{name} = {first:.10g}: {rule}")


def checked(name: str, value: object) -> Array:
    """`as_array`, also held to what is physically possible for an argument of this name."""
    is_bad, rule = _RULES.get(name, _POSITIVE)
    if (number := plain_number(value)) is not None and not is_bad(number):
        return np.float64(number)  # type: ignore[return-value]  # acts as an array, at a tenth of the cost
    array = as_array(name, value)
    refuse(name, array, is_bad(array), rule)
    return array


def check_shapes(named: Mapping[str, Values], what: str = "arguments") -> None:
    shapes = {name: np.shape(values) for name, values in named.items()}
    try:
        np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise ValueError(f"the shapes of the {what} do not broadcast: {listed}") from None


def choose(name: str, value: object, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} = {value!r}: must be one of {', '.join(map(repr, choices))}")


def unwrapped(values: Values) -> Values:
    """A plain float where there is one value without a shape."""
    return float(values) if np.ndim(values) == 0 else values
