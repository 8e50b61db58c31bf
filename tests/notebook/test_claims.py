import numpy as np
import pytest

from twophase.claims import Finding, about, at_least, at_most, between, holds, judge


def claim(stated, computed, **more):
    return judge("paper", "id", "§1", "A statement.", stated, computed, reason="Rounding.", **more)


@pytest.mark.parametrize(
    ("stated", "agrees", "disagrees"),
    [
        (about(10, margin=0.5), 10.5, 10.51),
        (about(-10, percent=10), -9, -8.9),
        (between(15, 20, margin=1), [14, 21], [14, 21.1]),
        (at_least(18), [18, 1e9], 17.9),
        (at_most(0.5), 0.5, 0.51),
        (holds("true"), Finding(True, "yes"), Finding(False, "no")),
    ],
)
def test_the_verdict_follows_from_the_tolerance(stated, agrees, disagrees):
    assert claim(stated, agrees).verdict == "reproduced"
    assert claim(stated, disagrees).verdict == "differs"


def test_a_correction_counts_only_if_it_is_needed_and_works():
    more = {"corrected": ("a swap", 10), "misprint": "3 for 10"}
    needed, needless = claim(about(10), 3, **more), claim(about(10), 10, **more)
    assert (needed.verdict, needed.correction, needed.misprint) == (
        "reproduced_with_correction",
        "a swap",
        "3 for 10",
    )
    assert (needless.verdict, needless.correction, needless.misprint) == ("reproduced", None, None)
    assert claim(about(10), 3, corrected=("a swap", 4)).verdict == "differs"


@pytest.mark.parametrize("nothing", [None, [], np.nan])
def test_no_result_needs_data_and_must_say_which(nothing):
    assert claim(about(10), nothing, needs="Fig. 5").verdict == "needs_data"
    with pytest.raises(ValueError, match="what it needs"):
        claim(about(10), nothing)


@pytest.mark.parametrize(
    ("result", "forecast"), [(10, "agrees"), (3, "disagrees"), ({"a": 10, "b": 3}, "partly agrees")]
)
def test_a_model_gives_a_forecast_and_no_verdict(result, forecast):
    for made in (
        claim(about(10), result, basis="model", needs="Fig. 5"),
        claim(about(10), None, basis="measurement", forecast=result, needs="Fig. 5"),
    ):
        assert (made.verdict, made.basis, made.forecast) == ("needs_data", "model", forecast)


def test_measurements_overrule_a_forecast():
    made = claim(about(10), 3, basis="measurement", forecast=10, needs="Fig. 5")
    assert (made.verdict, made.basis, made.forecast, made.needs) == ("differs", "measurement", None, None)


def test_differs_needs_every_reading_to_fail():
    def outcome(**readings):
        return claim(about(10), readings, depends_on="the area").outcome

    assert [outcome(a=3, b=4), outcome(a=3, b=10), outcome(a=10, b=10)] == [
        "differs",
        "depends",
        "reproduced",
    ]
    assert claim(about(10), {"a": 3, "b": 10}, depends_on="the area").computed == "a: 3.00; b: 10.0"
    with pytest.raises(ValueError, match="what it depends on"):
        claim(about(10), {"a": 3, "b": 10})


def test_an_unknown_basis_is_refused():
    with pytest.raises(ValueError, match="basis"):
        claim(about(10), 10, basis="hearsay")


def test_a_claim_does_not_differ_while_a_reading_has_no_value():
    def judged(readings):
        return judge("p", "a", "§1", "S.", at_most(30, "%"), readings, reason="R.")

    open_still = judged({"ours": 38, "theirs": []})
    assert (open_still.verdict, open_still.computed) == ("needs_data", "ours: 38.0 %; theirs: not computed")
    assert judged({"ours": 38, "theirs": 31}).verdict == "differs"


@pytest.mark.parametrize("true", [True, False])
def test_a_finding_cannot_answer_a_number(true):
    with pytest.raises(ValueError, match="states a number"):
        judge("p", "a", "§1", "S.", at_most(30, "%"), Finding(true, "it fails"), reason="R.")
