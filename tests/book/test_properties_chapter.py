"""The saturation tables, against a steam table and against thermodynamics."""

import pytest

from outputs import table_rows


def test_water_at_100_degrees_is_as_in_a_steam_table(executed):
    row = table_rows(executed("properties"), "table_Water")["100"]
    steam_table = [100, 101.4, 958.4, 0.598, 2257, 4216, 282, 12.3, 0.678, 58.9, 1.75]
    assert [float(cell) for cell in row.values()] == pytest.approx(steam_table, rel=0.02)


@pytest.mark.parametrize("fluid", ["R134a", "Ammonia", "CarbonDioxide", "R22", "R113", "R123"])
def test_a_table_is_whole_and_obeys_clapeyron(executed, fluid):
    rows = table_rows(executed("properties"), f"table_{fluid}").values()
    below, (T, _, rho_l, rho_v, i_lv, *_), above = [[*map(float, row.values())] for row in rows][-3:]
    slope = i_lv / (T + 273.15) / (1 / rho_v - 1 / rho_l)
    assert (above[1] - below[1]) / 10 == pytest.approx(slope, rel=0.02)
