"""Made-up points, written as WebPlotDigitizer exports them."""

import io
import json
import math
import tarfile
from itertools import zip_longest


def single_csv(points, comma=False):
    text = "".join(f"{float(x)!r}, {float(y)!r}\n" for x, y in points)
    return text.replace(",", ";").replace(".", ",") if comma else text


def wide_csv(series):
    rows = [[cell for name in series for cell in (name, "")], ["X", "Y"] * len(series)]
    for points in zip_longest(*series.values(), fillvalue=("", "")):
        rows.append([str(value) for point in points for value in point])
    return "".join(",".join(row) + "\n" for row in rows)


def project(series, x=(0, 1), y=(0, 50), log=False):
    """A plot whose axes run from pixel 100 to 900, and from 700 up to 100."""

    def share(value, ends):
        value, low, high = map(math.log if log else float, (value, *ends))
        return (value - low) / (high - low)

    corners = [(100, 700, x[0], y[0]), (900, 700, x[1], y[0]), (100, 700, x[0], y[0]), (100, 100, x[1], y[1])]
    axes = {
        "name": "XY",
        "type": "XYAxes",
        "isLogX": log,
        "isLogY": log,
        "calibrationPoints": [
            {"px": a, "py": b, "dx": str(c), "dy": str(d), "dz": None} for a, b, c, d in corners
        ],
    }
    datasets = [
        {
            "name": name,
            "axesName": "XY",
            "data": [
                {"x": 100 + 800 * share(a, x), "y": 700 - 600 * share(b, y), "value": [a, b]}
                for a, b in points
            ],
        }
        for name, points in series.items()
    ]
    return {"version": [4, 2], "axesColl": [axes], "datasetColl": datasets, "measurementColl": []}


def tar(members):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for name, content in members.items():
            data = content if isinstance(content, bytes) else json.dumps(content).encode()
            info = tarfile.TarInfo(name)
            info.size = len(data)
            archive.addfile(info, io.BytesIO(data))
    return packed.getvalue()


def saved(path, content):
    text = json.dumps(content) if isinstance(content, dict) else content
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def with_groups(content, names, shifts):
    """Each point becomes a tuple of one point a group, moved up by so many units of the default y axis."""
    for dataset in content["datasetColl"]:
        dataset["groupNames"] = names
        dataset["data"] = [
            {"x": p["x"], "y": p["y"] - 12 * shift, "value": [p["value"][0], p["value"][1] + shift]}
            | {"tuple": number, "group": group}
            for number, p in enumerate(dataset["data"])
            for group, shift in enumerate(shifts)
        ]
    return content


def with_overrides(content, **typed):
    """The first point of the first data set gets these typed values."""
    content["datasetColl"][0]["metadataKeys"] = ["overrides"]
    content["datasetColl"][0]["data"][0]["metadata"] = {"overrides": typed}
    return content


def pdf(*pages, page_keys="", trailer=""):
    """A PDF of 600 by 800 points. A page lists drawing commands, and (x, y, text) from the bottom left."""
    font = (
        "<</Type/Font/Subtype/Type0/BaseFont/HYSMyeongJo-Medium/Encoding/UniKS-UCS2-H/DescendantFonts[<</Type/Font"
        "/Subtype/CIDFontType0/BaseFont/HYSMyeongJo-Medium/DW 500"
        "/CIDSystemInfo<</Registry(Adobe)/Ordering(Korea1)/Supplement 1>>>>]>>"
    )
    kids = " ".join(f"{4 + 2 * i} 0 R" for i in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>", font]
    for i, items in enumerate(pages):
        content = "\n".join(
            item
            if isinstance(item, str)
            else f"BT /F 9 Tf {item[0]} {item[1]} Td <{item[2].encode('utf-16-be').hex()}> Tj ET"
            for item in items
        )
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]{page_keys}/Resources<</Font<</F 3 0 R>>>>"
            f"/Contents {5 + 2 * i} 0 R>>",
            f"<</Length {len(content)}>>\nstream\n{content}\nendstream",
        ]
    text, table = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    ending = f"trailer\n<</Size {size}/Root 1 0 R{trailer}>>\nstartxref\n{len(text)}\n%%EOF\n"
    return f"{text}xref\n0 {size}\n{table}{ending}".encode()


def unpacked(file):
    """A tar's files by name, with JSON read."""
    with tarfile.open(file) as archive:
        files = {member.name: archive.extractfile(member).read() for member in archive if member.isfile()}
    return {name: json.loads(data) if name.endswith(".json") else data for name, data in files.items()}


def calibrate(content, name, corner, x=(0, 1), y=(0, 50), page=None):
    """As a user does: put these axes, or new ones on a page, on a plot 400 by 300 pixels from this corner."""
    if page:
        content["axesColl"].append({"name": name, "type": "XYAxes", "page": page})
    (left, bottom), axes = corner, named(content["axesColl"], name)
    handles = [(left, bottom, 0), (left + 400, bottom, 1), (left, bottom, 0), (left, bottom - 300, 1)]
    axes["calibrationPoints"] = [{"px": a, "py": b, "dx": str(x[i]), "dy": str(y[i])} for a, b, i in handles]


def click(content, name, axes, shares, new_name=None):
    """Click points, as shares of the plot of these axes, into a data set; a new one if there is none."""
    if name not in [dataset["name"] for dataset in content["datasetColl"]]:
        content["datasetColl"].append({"name": name, "axesName": axes, "data": []})
    dataset, corner = (
        named(content["datasetColl"], name),
        named(content["axesColl"], axes)["calibrationPoints"][0],
    )
    dataset["data"] += [{"x": corner["px"] + 400 * a, "y": corner["py"] - 300 * b} for a, b in shares]
    dataset["name"] = new_name or name


def named(items, name):
    (item,) = (item for item in items if item["name"] == name)
    return item
