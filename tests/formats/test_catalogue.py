import pytest

from indoor_planner.api import CameraModel, InputError, Notes
from indoor_planner.formats.catalogue.reader import read_catalogue
from indoor_planner.formats.catalogue.tables import read_csv

HEADER = ["model", "cost", "pixels_h", "pixels_v", "fov"]
ROW = dict(zip(HEADER, ["Dome", "220", "1920", "1080", "100"]))


def read(notes=None, **cells):
    row = {name: value for name, value in (ROW | cells).items() if value is not None}
    return read_catalogue([(1, list(row)), (2, list(row.values()))], notes or Notes())[0]


@pytest.mark.parametrize(
    ("text", "cost"),
    [
        *[("219,90 €", 219.9), ("$1,249.50", 1249.5), ("1.249,50 EUR", 1249.5), ("CHF 1'249.-", 1249), ("220,-", 220)],
        *[("1\N{NO-BREAK SPACE}249,5 zł", 1249.5), (219.9, 219.9), ("¥１２,８００", 12800), (" 1.2e3 ", 1200)],
    ],
)
def test_prices(text, cost):
    assert read(cost=text).cost == cost


def test_a_price_that_could_be_read_two_ways_is_mentioned():
    assert read(notes := Notes(), cost="1.250").cost == 1250 and "'1.250' as 1250" in notes.warnings[0]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"pixels_h": "2688 × 1520 px", "pixels_v": None}, {"pixels_h": 2688, "pixels_v": 1520}),
        ({"Resolution": "3,840x2,160 (4K)", "pixels_h": None, "pixels_v": None}, {"pixels_h": 3840, "pixels_v": 2160}),
        ({"pixels_h": "1080p", "pixels_v": None, "fov": "105° x 56°"}, {"fov": 105, "fov_v": 56}),
        ({"fov": "102,5°"}, {"fov": 102.5}),
        ({"fov": "108° – 32°", "fov_v": "58-18"}, {"fov": 108, "fov_min": 32, "fov_v": 58}),
        ({"fov": "", "fov_min": "30", "fov_max": "90"}, {"fov": 90, "fov_min": 30}),
        ({"fov": None, "focal_mm": "2,8 mm", "sensor_mm": "5.6 x 3.1"}, {"fov": 90}),
        (
            {"Range (ft)": "100", "Power (W)": "6,5 W", "Bitrate (kbps)": "4000"},
            {"range": 30.48, "watts": 6.5, "mbps": 4},
        ),
        ({"mount": "Ceiling", "range": "n/a"}, {"mount": "ceiling"}),
        ({"mount": "wall / ceiling"}, {}),
    ],
)
def test_columns(cells, expected):
    assert vars(read(**cells)) == pytest.approx(vars(CameraModel("Dome", 220, 1920, 1080, 100)) | expected)


@pytest.mark.parametrize(
    "cells",
    [
        *({"cost": text} for text in ("", "0", "-220", "on request", "1.2k", "200-300", "2,2,0")),
        *({"pixels_h": text} for text in ("4 MP", "2", "1920x1200")),
        *({"fov": text} for text in ("", "400", "90-200", "1,500", "100x56x120")),
        {"fov": "", "focal_mm": "2.8", "sensor_mm": '1/2.8"'},
        {"fov": "", "fov_min": "30"},
        {"mount": "pole"},
        {"mbps": "4000 kbps"},
    ],
)
def test_a_bad_row_is_named(cells):
    with pytest.raises(InputError, match=r"Row 2 of CATALOGUE \('Dome'\) has .* give "):
        read(**cells)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([HEADER], "has no models"),
        ([HEADER[:-1], ["a", 1, 1920, 1080]], "no column for fov"),
        ([[*HEADER, "Cost"]], "two columns"),
        ([HEADER, ["a", "220", "50", "1920", "1080", "100"]], "more cells than the header"),
        ([HEADER, ["a", 1, 1920, 1080, 90], ["A", 2, 1920, 1080, 90]], "second model"),
        ([HEADER, ["a", "1 €", 1920, 1080, 90], ["b", "$2", 1920, 1080, 90]], "different currencies"),
    ],
)
def test_a_bad_table_is_refused(rows, words):
    with pytest.raises(InputError, match=words):
        read_catalogue(list(enumerate(rows, 1)), Notes())


@pytest.mark.parametrize(("encoding", "separator"), [("utf-8-sig", ";"), ("cp1252", ";"), ("utf-16", "\t")])
def test_a_file_as_a_spreadsheet_saves_it(tmp_path, encoding, separator):
    lines = [
        "Preisliste 2026, netto",
        "",
        "Modell;Preis (€);Auflösung;FOV;Lager",
        "Innen",
        "Kuppel groß;189,90 €;1920x1080;105;ja",
        ";;;;",
    ]
    (tmp_path / "a.csv").write_bytes("\r\n".join(lines).replace(";", separator).encode(encoding))
    assert read_catalogue(read_csv(tmp_path / "a.csv"), notes := Notes()) == [
        CameraModel("Kuppel groß", 189.9, 1920, 1080, 105)
    ]
    assert "Lager" in notes.warnings[0] and "row 4" in notes.warnings[1]
