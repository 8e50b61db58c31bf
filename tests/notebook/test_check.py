"""The check of open code reports, and never raises."""

import numpy as np
import pytest

from twophase.notebook import _outputs, check, in_range


@pytest.fixture
def said(monkeypatch):
    shown = []
    monkeypatch.setattr(_outputs, "display", lambda bundle, metadata: shown.append((bundle, metadata)))

    def run(*arguments, **options):
        check(*arguments, **options)
        bundle, metadata = shown.pop()
        return metadata["twophase"][0]["check"]["agrees"], bundle["text/plain"]

    return run


@pytest.mark.parametrize(
    ("ours", "theirs", "agrees", "text"),
    [
        (np.float64(87.2235), 87.2235, True, "✓ h = 87.2 K"),
        (110, 100, False, "✗ h = 110 K. Differs from the library (100 K), by 10 %."),
        (
            [1, 3],
            [1, 2],
            False,
            "✗ h = 1.00 to 3.00 K. Differs from the library (1.00 to 2.00 K), by up to 50 %.",
        ),
        ([1, np.nan], [1, np.nan], True, "✓ h = 1.00 K"),
        (np.nan, np.nan, True, "✓ h does not exist at these conditions"),
        (..., 1, False, "✗ h is still a blank."),
        (1, 0, False, "✗ h = 1.00 K. Differs from the library (0 K)."),
    ],
)
def test_numbers(said, ours, theirs, agrees, text):
    assert said("h", ours, theirs, "K") == (agrees, text)


@pytest.mark.parametrize("ours", [None, np.nan, np.inf, 1 + 2j, [1, 2, 3], "one", ...])
def test_a_broken_result_is_a_difference(said, ours):
    assert said("h", ours, [1, 1])[0] is False


def test_expressions(said):
    sympy = pytest.importorskip("sympy")
    a, b = sympy.symbols("a b", positive=True)
    assert said("y", sympy.log(a / b), sympy.log(a) - sympy.log(b), against="eq. (3)") == (
        True,
        "✓ y equals eq. (3)",
    )
    assert said("y", a / b, b / a)[0] is False


@pytest.mark.parametrize("value", [0, 1, np.nan, "0.5", None])
def test_a_parameter_out_of_range_is_named_with_its_range(value):
    in_range("x", 0.05, 0.05, 0.95)
    with pytest.raises(ValueError, match=r"^x = .* range, 0.05 to 0.95 kg/kg$"):
        in_range("x", value, 0.05, 0.95, "kg/kg")
