"""The R-113 chapter's numbers and problems, and its text after edits and with made-up points."""

import re

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from edits import differing, picture
from in_process import run
from outputs import glued, glued_text, shown_text, table_rows
from twophase import add, datasets
from twophase.notebook import records

DIAMETERS = 4 / 0.0071
WRIGHT = '        "Wright": 0.67 * (1e4 * Bo + 3.5 * (1 / X) ** (2 / 3)) * h_prime,\n'
TABLES = ("table_gains", "table_r123")
QUOTED = ("typical_ratios", "later_ratios", "surplus", "wet_length", "r123_misses", "later_md", "ps_wall")


@pytest.fixture(scope="module")
def notebook():
    return run("r113")


def numbers_in(text):
    return [float(value) for value in re.findall(r"-?\d+\.?\d*", text.replace("−", "-"))]


def claims(notebook):
    return {entry["id"]: entry for entry in records(notebook, "claim")}


def plain_outputs(notebook):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
    return [output.get("data", {}).get("text/plain", "") for output in outputs]


def assert_same_findings(after, before):
    assert claims(after) == claims(before)
    assert list(records(after, "practice")) == list(records(before, "practice"))
    assert [glued_text(after, name) for name in QUOTED] == [glued_text(before, name) for name in QUOTED]


def printed_lines(notebook, words):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
    return [line for output in outputs for line in output.get("text", "").splitlines() if words in line]


@pytest.mark.parametrize(
    ("claim", "field", "expected"),
    [
        ("table-3-1", "note", [5.063e4 / (1.749e6 * 9.199e-4)]),
        ("table-3-1", "computed", [100 * (5.566 / 5.666 - 1), 100 * (3.605 / 3.005 - 1)]),
        ("energy-balance", "computed", [4 * 10.30e-4 * DIAMETERS]),
        ("eq-3-8", "computed", [9**-0.4, 9**0.4]),
    ],
)
def test_headline_numbers_match_the_papers_own_figures(notebook, claim, field, expected):
    found = numbers_in(claims(notebook)[claim][field])
    assert found[: len(expected)] == approx(expected, rel=0.025)


def test_the_printed_boiling_numbers_alone_dry_out_as_many_runs(notebook):
    boiling_numbers = 1e-4 * datasets.table("choi_kim_kim", "3.1").iloc[:, -1].astype(float)
    assert glued(notebook, "n_dry") == (4 * boiling_numbers * DIAMETERS > 1).sum()


def test_the_two_errors_on_the_r123_run_oppose_each_other(notebook):
    """The prose says that a high h and a low pressure drop partly cancel in the wall temperature."""
    assert glued(notebook, "ps_h") > 0
    assert glued(notebook, "our_drop") < glued(notebook, "their_drop")
    assert glued(notebook, "ps_wall") < glued(notebook, "ps_alone")


def test_homogeneous_flow_gives_about_half_of_the_missing_loss(notebook):
    after = run("r113", edits=[("S = (sat.rho_l / sat.rho_v) ** (1 / 3)  # Zivi", "S = 1")])
    (line,) = printed_lines(after, "Our march loses")
    ours, theirs = glued(notebook, "our_drop"), glued(notebook, "their_drop")
    assert (sum(numbers_in(line)) - ours) / (theirs - ours) == approx(0.5, abs=0.1)


def test_the_size_of_the_failed_balance_follows_from_the_printed_boiling_numbers(notebook):
    """From 20 °C, the liquid takes about 0.95 kJ/(kg K) × 66 K on top of 131 kJ/kg."""
    least = 4 * 8.325e-4 * DIAMETERS / (1 + 0.95 * 66 / 131)
    expected = [least, 4 * 10.30e-4 * DIAMETERS]
    assert numbers_in(glued_text(notebook, "surplus")) == approx(expected, abs=0.05)


def test_the_onset_of_boiling_is_near_the_usual_form_for_a_light_vapour(notebook):
    """q = k i_lv ρ_v ΔT²/(8 σ T) drops 1/ρ_l, which is worth under 1 % in ΔT."""
    lines = printed_lines(notebook, "ΔT_ONB")
    for line, q in zip(lines, (14840, 65900), strict=True):
        dT = (8 * 0.01055 * 359.65 * q / (0.0596 * 130.8e3 * 21.67)) ** 0.5
        assert numbers_in(line) == approx([dT, q / 620 - dT], rel=0.02)


def test_the_small_superheat_and_not_the_cancellation_keeps_the_wall_close(notebook):
    """At their T_s, an h that is too high by e misses the wall by ΔT e/(1 + e). ΔT is about 9 K."""
    rows, error = table_rows(notebook, "table_r123"), glued(notebook, "ps_h") / 100
    assert glued(notebook, "ps_alone") == approx(9 * error / (1 + error), abs=0.15)
    assert float(rows["Pujol-Stenning"]["Tw at their Ts: MD [K]"]) == glued(notebook, "ps_alone")
    md = {name: float(row["h: MD [%]"]) for name, row in rows.items()}
    assert md["Gungor-Winterton (1987)"] == approx(md["Wright"] / 2, abs=1)
    assert glued(notebook, "kim_mudawar_md") > max(numbers_in(glued_text(notebook, "r123_md")))


def test_each_line_of_the_worked_case_can_be_keyed_into_a_calculator(notebook):
    rows = table_rows(notebook, "table_worked")
    (text,) = (part for part in plain_outputs(notebook) if part.startswith("Pujol-Stenning by calculator"))
    lines = text.splitlines()[2:]
    assert len(lines) == len(rows) == 10
    for line, row in zip(lines, rows.values(), strict=True):
        sums = re.search(r"[\d(][-\d.()×/^+⁻⁴⁶ ]+(?= +[\d.]+$)", line)[0]
        for sign, python in {"×": "*", "^": "**", "10⁻⁶": "1e-6", "10⁴": "1e4"}.items():
            sums = sums.replace(sign, python)
        assert eval(sums) == approx(float(row["result"]), rel=1e-3)


def test_an_edit_moves_the_figures_and_tables_but_no_verdict_or_headline(notebook):
    after = run("r113", edits=[("4.45", "6.0")])
    assert differing(after) == ["ΔT by Pujol-Stenning"]
    for label in ("fig_march", "fig_boiling", "fig_r123"):
        assert picture(after, label) != picture(notebook, label)
    for label in TABLES:
        old, new = table_rows(notebook, label), table_rows(after, label)
        assert [name for name in old if old[name] != new[name]] == ["Pujol-Stenning"]
    assert_same_findings(after, notebook)


def test_a_correlation_may_be_dropped_added_or_renamed(notebook):
    edits = [
        (WRIGHT, ""),
        ('"Dengler-Addoms": 3.50', '"Tenfold": 10 * h,\n        "Dengler-Addoms": 3.50'),
        ('"Pujol-Stenning": 0.90', '"P-S": 0.90'),
        ('"Kandlikar (1990)": boiling.kandlikar_1990', '"Shah (1982)": boiling.shah_1982'),
    ]
    after = run("r113", edits=edits)
    assert differing(after) == []
    for label in TABLES:
        rows = table_rows(after, label)
        assert list(rows)[:4] == ["Tenfold", "Dengler-Addoms", "P-S", "Schrock-Grossman"]
        assert (
            list(rows["P-S"].values())[1:] == list(table_rows(notebook, label)["Pujol-Stenning"].values())[1:]
        )
    assert table_rows(after, "table_gains")["Tenfold"]["up to x = 0.3"] == "10.0"
    assert printed_lines(after, "ΔT by P-S") == ["ΔT by P-S = 4.77 K"]  # 30000/6285
    assert "Shah (1982)" in table_rows(after, "table_r123")
    assert_same_findings(after, notebook)


def test_another_rig_moves_the_balance_and_its_caption_but_no_finding(notebook):
    edits = [
        ("0.0071, 0.0101, 4.0", "0.008, 0.0101, 2.0"),
        ("to_si(3.2,", "to_si(1.5,"),
        ("1e6 * printed.G", "2e6 * printed.G"),
        (".replace(5.566, 5.666)", ""),
    ]
    after = run("r113", edits=edits)
    assert picture(after, "fig_energy_balance") != picture(notebook, "fig_energy_balance")
    assert "for 2 m of heated tube and a bore of 8 mm" in shown_text(after)
    assert differing(after) == []
    assert_same_findings(after, notebook)


def test_scratch_names_bring_their_own_captions():
    last_check = 'check("X_tt", X_tt(sat, x), groups.martinelli_tt(sat, x))'
    after = run(
        "r113", edits=[(last_check, f'{last_check}\nsat, G, h = saturation("R134a", T=303.15), 250, 1')]
    )
    assert shown_text(after).count("R-134a at 30.0 °C, G = 250 kg/(m² s)") == 3


@pytest.mark.parametrize(
    ("parameters", "end", "exists"),
    [
        ({}, "the liquid has nearly run out", True),
        ({"q": 10e3}, "the tube ends after 4.0 m", True),
        ({"T_sat": 303.15}, "the flow chokes", True),
        ({"T_sat": 303.15, "G": 2000, "q": 200e3, "D": 0.005}, "the flow chokes", False),
    ],
)
def test_the_text_says_why_the_march_ends_and_if_the_flow_can_exist(parameters, end, exists):
    after = run("r113", parameters)
    assert glued_text(after, "march_story").startswith(end)
    assert ("this flow cannot exist" not in shown_text(after)) == exists
    assert not re.search(r"\bnan\b|= no value", shown_text(after))
    assert differing(after) == []


def test_a_parameter_out_of_range_is_named():
    with pytest.raises(ValueError, match=r"x = 1\b.*0\.01.*0\.95"):
        run("r113", {"x": 1})


def test_the_problems_can_be_worked_from_the_page_alone(notebook):
    quality, superheat = (problem["variants"][0] for problem in records(notebook, "practice"))

    _, bore, G, _, x_in, L, q, _, latent = numbers_in(quality["question"])
    assert quality["answer"] == approx(x_in + 4 * q * 1e4 * L / (G * 1e6 * latent * bore / 1e3), rel=1e-3)

    source = table_rows(notebook, "table_sources")["Pujol-Stenning"]
    assert {0.90, 4.45, 0.37} <= set(numbers_in(source["Recommended correlation"]))
    (properties,) = table_rows(notebook, "table_properties").values()
    rho_l, rho_v, cp, latent, mu_l, mu_v, k = map(float, properties.values())
    _, _, bore, G, q, x, *_ = numbers_in(superheat["question"])
    h_lo = 0.023 * k / (bore / 1e3) * (1e3 * G * bore / mu_l) ** 0.8 * (cp * mu_l / 1e6 / k) ** 0.4
    X = ((1 - x) / x) ** 0.9 * (mu_l / mu_v) ** 0.1 * (rho_v / rho_l) ** 0.5
    h = 0.90 * (1e4 * q / (G * latent) + 4.45 * X**-0.37) * h_lo
    assert superheat["answer"] == approx(1e3 * q / h, rel=2e-3)
    assert numbers_in(superheat["steps"][0])[-1] == approx(h_lo, rel=2e-3)
    for problem in (quality, superheat):
        assert numbers_in(problem["steps"][-1])[-1] == approx(problem["answer"], rel=2e-3)


def file(folder, figure, x, y, conditions=None):
    units = {"y_unit": "W/m2K"} if figure in ("3.2", "4.2") else {}
    add("r113", figure, pd.DataFrame({"x": x, "y": y}), data=folder, set=conditions, **units)


def test_made_up_points_that_bear_the_paper_out_lead_the_summary(tmp_path):
    x, G, q = np.linspace(0.1, 0.7, 7), 2.231e6 / 3600, 63710 * 1.163
    h_lo = 0.023 * 0.0596 / 0.0071 * (G * 0.0071 / 337.6e-6) ** 0.8 * 5.587**0.4
    X = ((1 - x) / x) ** 0.9 * (337.6 / 12.36) ** 0.1 * (21.66 / 1407) ** 0.5
    pujol_stenning = 0.9 * (1e4 * q / (G * 130.8e3) + 4.45 * X**-0.37) * h_lo
    file(tmp_path, "4.2", x, pujol_stenning / 1.05)
    file(tmp_path, "3.6", [0.5, 2, 8], [8, 9, 12], {"Bo": 5e-4})
    file(tmp_path, "4.1", [0.3, 0.9], [1.749e6, 1.749e6])

    after = run("r113", data=tmp_path)
    row = table_rows(after, "table_deviations")["Pujol-Stenning"]
    assert [float(row[key]) for key in ("n", "MD", "AD")] == approx([7, 5, 5], abs=0.15)
    lead = glued_text(after, "points_show")
    assert "8.5 to 9.0 times the liquid's, which is near" in lead
    assert (
        "On Fig. 4.2, the best of the paper's four correlations is Pujol-Stenning, with an MD of 5 %" in lead
    )
    assert "reach 0.90" in lead
    assert "used other numbers" in claims(after)["energy-balance"]["note"]
    assert claims(after)["ten-times"]["verdict"] == "reproduced"
    assert claims(after)["fig-3-2"]["needs"] == "the points of Fig. 3.2"


def test_made_up_points_that_contradict_the_paper_are_said_to(tmp_path):
    z = np.linspace(0.2, 1.4, 7)
    file(tmp_path, "3.2", z, 250, {"G": 436.5})  # about half of Dittus and Boelter's
    file(tmp_path, "3.3", z, 200)
    file(tmp_path, "3.6", [0.5, 2, 8], [3, 3, 4], {"Bo": 5e-4})
    file(tmp_path, "4.1", [0.5, 2.3], [1.749e6, 1.749e6])

    after = run("r113", data=tmp_path)
    assert [claims(after)[key]["verdict"] for key in ("fig-3-2", "ten-times")] == ["differs"] * 2
    lead = glued_text(after, "points_show")
    assert "far from" in lead
    assert "passes 1 too" in lead
    misses = numbers_in(re.search(r"temperature by (.*?) K", lead)[1])
    assert all(200 - 105 < miss < 200 - 80 for miss in misses)  # the model's walls lie a little above T_s
