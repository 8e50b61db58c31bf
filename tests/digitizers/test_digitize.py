"""`twophase digitize`, on made-up PDFs."""

import pytest

from twophase import add, datasets
from twophase_tools.command import main
from wpd_exports import calibrate, click, named, pdf, saved, tar, unpacked

SCAN = ["100 100 50 50 re f"]
LOCK = f"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'ab' * 32}>/U<{'cd' * 32}>>>"


@pytest.fixture
def digitize(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(chapter, paper, *flags):
        status = main(["digitize", chapter, str(saved(tmp_path / "논문.PDF", paper)), *flags])
        return status, "".join(capsys.readouterr())

    return run


def project_of(chapter):
    return unpacked(f"{chapter}_starter.tar")["starter/wpd.json"]


def pages(chapter):
    return {axes["name"]: axes["page"] for axes in project_of(chapter)["axesColl"]}


def lines(*texts):
    return [(60, 400 - 14 * count, text) for count, text in enumerate(texts)]


@pytest.mark.parametrize(
    ("chapter", "caption", "figures"),
    [
        ("ammonia", "Fig. 5 The effect of something", ["5"]),
        ("ammonia", "Figure 10: Made-up points", ["10"]),
        ("ammonia", "FIG.5. Made-up points", ["5"]),
        ("ammonia", "그림 5. 질량유속의 영향", ["5"]),
        ("ammonia", "[그림 5] 열전달계수", ["5"]),
        ("ammonia", "Fig. 5 Left column      Fig. 6 Right column", ["5", "6"]),
        ("co2", "Fig. 4. Variation of something", ["4a", "4b"]),
        ("co2", "Fig. 4(b) Variation of something", ["4b"]),
        *(("r113", f"Fig. 3{mark}5 Local values", ["3.5"]) for mark in "·-."),
    ],
)
def test_a_caption_gives_the_page_and_a_mention_does_not(digitize, chapter, caption, figures):
    n = figures[0].rstrip("ab")
    korean = lines(
        f"Fig. {n}는 결과이다", f"Fig. {n} 에서 보듯이", f"그림({n})에 나타낸다", f"Fig. {n}(a)는 결과"
    )
    english = lines(
        f"Fig. {n} shows it, as seen in", f"Fig. {n}. The rest (Fig. {n}) Is", f"Fig. {n}1 Another"
    )
    assert digitize(chapter, pdf(korean, english, lines("Some text", caption)))[0] == 0
    assert pages(chapter) == {f"Fig. {number}": 3 for number in figures}


def test_the_starter_has_the_form_that_webplotdigitizer_loads(digitize):
    paper = pdf([], [(60, 400, "Fig. 5 One"), (320, 790, "Fig. 7 Two")])
    status, said = digitize("ammonia", paper)
    assert (status, "twophase add ammonia wpd_project.tar" in said) == (0, True)
    files = unpacked("ammonia_starter.tar")
    assert files["starter/info.json"] == {"version": [4, 0], "json": "wpd.json", "images": ["ammonia.pdf"]}
    assert files["starter/ammonia.pdf"] == paper
    first, *others = files["starter/wpd.json"]["datasetColl"]
    assert ("page" in first, first["data"]) == (False, [])
    assert [(one["name"], one["axesName"], one["page"]) for one in others] == [
        *((f"5: G=? ({count})", "Fig. 5", 2) for count in range(1, 6)),
        *((f"7: T_sat={T}", "Fig. 7", 2) for T in (0, 5, 10)),
    ]
    five, seven = (axes["calibrationPoints"] for axes in files["starter/wpd.json"]["axesColl"])
    assert all(point["dx"] == point["dy"] == "" for point in five)
    # The caption starts at pixel (180, 1200), and the page has 1800 by 2400.
    assert all(180 < point["px"] < 700 and 700 < point["py"] < 1150 for point in five)
    assert all(960 < point["px"] < 1800 and 0 < point["py"] < 2400 for point in seven)


@pytest.mark.parametrize("chapter", datasets.papers())
def test_every_series_of_a_starter_is_filed_under_its_figure(digitize, tmp_path, chapter):
    figures = datasets.metadata(datasets.papers()[chapter])["figures"]
    flags = [f"--page={number}={page}" for page, number in enumerate(figures, 1)]
    digitize(chapter, pdf(*[SCAN] * len(figures)), *flags)
    content, expected, units = project_of(chapter), dict.fromkeys(figures, 0), {"x_unit": [], "y_unit": []}
    for number, figure in figures.items():
        calibrate(content, f"Fig. {number}", (100, 900), *(a["plausible"] for a in figure["axes"].values()))
        for side, axis in figure["axes"].items():
            units[f"{side}_unit"] += [] if axis["unit_stated"] else [axis["unit"]]
        lowest = [rule["range"][0] for rule in figure["series_by"].values() if "range" in rule]
        for name in [one["name"] for one in content["datasetColl"] if one["axesName"] == f"Fig. {number}"]:
            click(content, name, f"Fig. {number}", [(0.5, 0.5)], name.replace("?", str(*lowest)))
            expected[number] += 1
    add(chapter, saved(tmp_path / "done.json", content), data=tmp_path / "data", **units)
    assert {n: len(datasets.figure_points(chapter, n, tmp_path / "data")) for n in figures} == expected


def test_a_scan_needs_its_pages_and_the_rest_are_listed(digitize, tmp_path):
    status, said = digitize("ammonia", pdf(SCAN, SCAN))
    assert (status, "--page 5=N" in said, list(tmp_path.glob("*.tar"))) == (1, True, [])
    status, said = digitize("ammonia", pdf(SCAN, SCAN), "--page", "5=2", "--page", "Fig. 6=1")
    assert (status, pages("ammonia")) == (0, {"Fig. 5": 2, "Fig. 6": 1})
    assert "--page 4=N --page 7=N" in said


def test_a_caption_on_two_pages_is_not_guessed(digitize):
    paper = pdf(lines("Fig. 5 One paper's", "Fig. 6 Its next"), lines("Fig. 5 Another paper's"))
    assert "--page 5=N" in digitize("ammonia", paper)[1]
    assert pages("ammonia") == {"Fig. 6": 1}
    digitize("ammonia", paper, "--page", "5=2", "--page", "6=2")
    assert pages("ammonia") == {"Fig. 5": 2, "Fig. 6": 2}


REFUSED = [
    (b"", [], "damaged"),
    (b"<html>Sign in</html>", [], "is not a PDF"),
    (pdf(lines("Fig. 5 One"))[:200], [], "damaged"),
    (pdf(SCAN, trailer=LOCK), [], "locked"),
    (pdf(*[SCAN] * 201), [], "over 200 pages"),
    (pdf(SCAN), ["--page", "5=2"], "from 1 to 1"),
    (pdf(SCAN), ["--page", "1"], "give FIGURE=N"),
    (pdf(SCAN), ["--page", "2=1"], "choose a figure from 3, 4"),
]


@pytest.mark.parametrize(("paper", "flags", "message"), REFUSED, ids=[case[2] for case in REFUSED])
def test_refusals(digitize, tmp_path, paper, flags, message):
    status, said = digitize("ammonia", paper, *flags)
    assert (status, message in said, list(tmp_path.glob("*.tar"))) == (1, True, [])


def test_a_huge_file_is_refused_unread(tmp_path, capsys):
    with (tmp_path / "huge.pdf").open("wb") as file:
        file.truncate(101_000_000)
    assert main(["digitize", "ammonia", file.name, "--out", str(tmp_path / "out.tar")]) == 1
    assert "over 100 MB" in capsys.readouterr().err


def test_saved_work_is_not_overwritten(digitize, tmp_path):
    paper = pdf(lines("Fig. 7 One"))
    digitize("ammonia", paper)
    content = project_of("ammonia")
    click(content, "7: T_sat=0", "Fig. 7", [(0.5, 0.5)])
    saved(tmp_path / "ammonia_starter.tar", tar({"starter/wpd.json": content}))
    status, said = digitize("ammonia", paper)
    assert (status, "--out" in said) == (1, True)
    assert named(project_of("ammonia")["datasetColl"], "7: T_sat=0")["data"]


def test_the_steps_and_the_list_say_where_to_start(digitize, tmp_path, capsys):
    (folder := tmp_path / "data" / datasets.papers()["ammonia"]).mkdir(parents=True)
    start = {"start_with": ["5", "6", "9"], "start_gives": "Table 99"}
    saved(folder / "metadata.json", datasets.metadata(folder.name) | start)
    said = digitize("ammonia", pdf(lines("Fig. 5 One")), "--data", "data")[1]
    assert "Start with Figs. 5, 6 and 9, for Table 99." in said
    main(["list", "figures", "--data", "data"])
    assert "Figs. 5, 6 and 9, for Table 99" in capsys.readouterr().out.partition("FIGURES")[0]
