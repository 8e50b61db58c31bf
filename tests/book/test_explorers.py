"""The explorers, in the built site and without it."""

import re
import sys
from dataclasses import replace

import numpy as np
import pytest

from twophase import absorption, boiling, flow_pattern, saturation
from twophase.explorers import Control, Curve, Explorer, View, to_html
from twophase.plots import Axis

CONTROLS = "#controls :is(input, select)"
PLOTTED = """() => {
    const lines = {};
    const visit = node => {
        if (node.marktype == "line" && node.items.length) {
            const {datum, strokeOpacity} = node.items[0];
            const [x, y] = ["x", "y"].map(axis => node.items.map(item => item.datum[axis]));
            lines[datum.label] = {x, y, pale: strokeOpacity < 1};
        } else node.items?.forEach(visit);
    };
    views.forEach(view => visit(view.scenegraph().root));
    return lines;
}"""
DRAWN = (
    """() => [...document.querySelectorAll(".mark-line path")].map(line => line.getAttribute("d")).join()"""
)


@pytest.fixture
def path(built_book):
    return built_book / "html/notebooks/explorers.html"


def ready_frames(page):
    frames = page.main_frame.child_frames
    for frame in frames:
        frame.wait_for_function("window.views")
    return frames


def plotted(frame, settings):
    for label, value in settings.items():
        control = frame.locator("label", has_text=label).locator("input, select")
        if isinstance(value, str):
            control.select_option(label=value)
        else:
            control.fill(str(value))
    frame.evaluate("async () => { for (const view of views.toReversed()) await view.runAsync(); }")
    return frame.evaluate(PLOTTED)


def assert_plotted(values, expected):
    np.testing.assert_allclose(values, expected, rtol=5e-4)  # stored to four figures


def test_every_control_changes_its_plot_from_the_keyboard(path, open_page):
    page = open_page(path)
    frames = ready_frames(page)
    assert [frame.locator(CONTROLS).count() for frame in frames] == [3, 3, 3, 3, 2]
    for frame in frames:
        frame.locator(CONTROLS).first.focus()
        for control in frame.locator(CONTROLS).all():
            before = frame.evaluate(DRAWN)
            page.keyboard.press("End" if control.input_value() == "0" else "Home")
            frame.wait_for_function(f"before => ({DRAWN})() != before", arg=before)
            assert frame.evaluate(DRAWN)
            page.keyboard.press("Tab")


def test_plotted_values_are_the_librarys_and_out_of_range_ones_are_flagged(path, open_page):
    by_fluid, by_reading, baker, _, by_roughness = ready_frames(open_page(path))

    line = plotted(by_fluid, {"Fluid": "CO2", "G [": 700, "q [": 35})["Shah (1982)"]
    h = boiling.shah_1982(saturation("CO2", T=278.15), G=700, q=35e3, x=line["x"], D=0.006)
    assert_plotted(line["y"], h / 1e3)

    line = plotted(by_reading, {"Saturation": 10, "G [": 350, "q [": 20})["φ in F and S (conjecture)"]
    ammonia = saturation("R717", T=283.15)
    h = boiling.choi_oh_2013(ammonia, G=350, q=20e3, x=line["x"], D=0.003, reading="phi")
    assert_plotted(line["y"], h / 1e3)
    assert not line["pale"]
    lines = plotted(by_reading, {"q [": 100})  # the paper stops at 80
    assert lines["as printed"]["pale"] and not lines["Shah (1982)"]["pale"]
    assert "Outside the published range" in by_reading.inner_text("#note")

    line = plotted(baker, {"Fluid": "Ammonia at 5 °C", "G [": 250, "Outlet": 0.3})["path along the tube"]
    outlet = flow_pattern.baker_coordinates(saturation("R717", T=278.15), G=250, x=0.3)
    assert_plotted([line["x"][-1], line["y"][-1]], outlet)

    line = plotted(by_roughness, {"Roughness": 0.6})["eq. (8), rough tube"]
    Nu = absorption.cho_2002(Re=[7, 60], roughness=0.6e-6, D=0.016, reading="inferred")
    assert_plotted([line["y"][0], line["y"][-1]], Nu)


@pytest.mark.parametrize(
    ("fluid", "method", "onset"),
    [
        ("CO2", boiling.cheng_2008, boiling.cheng_dryout_2008),
        ("R-22", boiling.wojtan_2005, boiling.wojtan_dryout_2005),
    ],
)
def test_the_map_and_its_coefficient_follow_the_controls_together(path, open_page, fluid, method, onset):
    frame = ready_frames(open_page(path))[3]
    lines = plotted(frame, {"Fluid": fluid, "G [": 550, "q [": 35})
    sat, tube = saturation(fluid, T=278.15), {"q": 35e3, "D": 0.008}
    assert lines["path along the tube"]["y"] == [550, 550]
    edge = lines["wetted | dryout"]
    np.testing.assert_allclose(edge["x"], onset(sat, G=edge["y"], **tube), rtol=1e-3)
    line = lines["flow-pattern method"]
    x, h = np.array(line["x"]), np.array(line["y"])
    exact = x == x.round(2)  # h is too steep at the ends of dryout for a quality stored to four figures
    assert_plotted(h[exact], method(sat, G=550, x=x[exact], **tube) / 1e3)
    assert not line["pale"]
    assert "mist from" in frame.inner_text("#note")
    assert "annular" in frame.locator(".plot").first.text_content()


def test_the_curves_fill_their_axis(path, open_page):
    by_fluid, by_reading, _, through_dryout, by_roughness = ready_frames(open_page(path))
    for frame, settings in [
        (by_fluid, {"G [": 100, "q [": 5}),
        (by_fluid, {"Fluid": "Ammonia", "G [": 800}),
        (by_reading, {"G [": 50}),
        (through_dryout, {"G [": 50, "q [": 5}),
        (by_roughness, {"Roughness": 1}),
    ]:
        lines = plotted(frame, settings)
        on_map = [label for label in lines if "|" in label or "path" in label]
        heights = np.concatenate([line["y"] for label, line in lines.items() if label not in on_map])
        bottom, top = frame.evaluate("views.at(-1).scale('y').domain()")
        assert 0.7 * top < heights.max() <= top
        assert bottom == 0 or bottom <= heights.min() < 1.4 * bottom


def test_frames_are_titled_fit_a_phone_and_give_way_to_figures_in_print(path, open_page):
    page = open_page(path, width=360)
    for frame in ready_frames(page):
        assert frame.frame_element().get_attribute("title")
        frame.wait_for_function(
            "document.documentElement.scrollWidth <= innerWidth && document.body.offsetHeight <= innerHeight"
        )
    assert page.locator(".cell_output img:visible").count() == 0
    page.emulate_media(media="print")
    assert page.locator("iframe:visible").count() == 0
    assert page.locator(".cell_output img:visible").count() == 5
    assert path.stat().st_size < 6e6


def straight_line(control, title="A line"):
    def view(slope):
        return View([Curve(title, [1, 2], [slope, 2 * slope])], title)

    return Explorer(title, view, {"slope": control}, Axis("x"), Axis("y", scale=10), x_span=(1, 2))


def test_the_static_figure_shows_the_setting_asked_for():
    (line,) = straight_line(Control("Slope", [10, 20, 30], 10)).figure(slope=30).axes[0].lines
    assert line.get_ydata().tolist() == [3, 6]


def test_a_plot_above_is_drawn_at_the_same_setting_and_needs_the_same_controls():
    line = straight_line(Control("Slope", [10, 20, 30], 10))
    above = replace(line, backdrop=lambda slope: [Curve("edge", [1, 2], [-slope, 0])], log_y=False)
    upper, lower = replace(line, above=above).figure(slope=20).axes
    assert [drawn.get_ydata().tolist() for drawn in upper.lines] == [[-2, 0], [2, 4]]
    assert (upper.get_yscale(), lower.get_yscale()) == ("linear", "log")
    with pytest.raises(ValueError, match="same controls"):
        replace(line, above=straight_line(Control("Slope", [1, 2], 1)))


@pytest.mark.parametrize("package", ["altair", "vl_convert"])
def test_without_a_package_it_says_what_to_install(package, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    for module in ("_chart", "_frame"):
        monkeypatch.delitem(sys.modules, f"twophase.explorers.{module}", raising=False)
    assert "pip install altair vl-convert-python" in to_html(straight_line(Control("Slope", [1, 2], 1)))


def test_labels_stay_text(tmp_path, open_page):
    text = "</script><b>'$x' & \"y\"</b>"
    markup = to_html(straight_line(Control("Slope", [1, 2], 1), text))
    (tmp_path / "page.html").write_text(f'<meta charset="utf-8">{markup}', encoding="utf-8")
    (frame,) = ready_frames(open_page(tmp_path / "page.html"))
    assert frame.inner_text("#note") == frame.frame_element().get_attribute("title") == text


@pytest.mark.parametrize(
    ("values", "start", "message"),
    [([1, 2, 4], 1, "evenly"), ([2, 1], 1, "rising"), ([1], 1, "two or more"), ([1, 2], 3, "starts at 3")],
)
def test_a_control_that_cannot_work_is_refused(values, start, message):
    with pytest.raises(ValueError, match=message):
        straight_line(Control("Slope", values, start))


def test_after_back_the_plot_is_what_the_controls_say(path, open_page):
    page = open_page(path)
    plotted(ready_frames(page)[2], {"Fluid": "Ammonia at 5 °C", "G [": 250})
    page.goto(path.with_name("primer.html").as_uri())
    page.go_back()
    frame = ready_frames(page)[2]
    page.wait_for_timeout(300)  # a browser restores fields after the page's scripts
    shown = [float(control.input_value()) for control in frame.locator(CONTROLS).all()]
    assert shown == frame.evaluate("['fluid', 'G', 'x_out'].map(name => views[0].signal(`control_${name}`))")


def test_no_two_stages_of_a_path_start_at_one_quality(path, open_page):
    for note in ready_frames(open_page(path))[2].evaluate("views[0].signal('notes')"):
        starts = re.findall(r"from (\d\.\d+)", note)
        assert starts and len(set(starts)) == len(starts), note
