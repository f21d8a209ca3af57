import pytest

from fairlib.formats import values
from fairlib.formats.downloads import is_data_link


@pytest.mark.parametrize(
    ("written", "clean"),
    [
        ("  Lake\r\n\tshore ", "Lake shore"),
        ("<p>CO<sub>2</sub></p><p>R&amp;D</p>", "CO2 R&D"),
        ("a <b and c> d, x<5", "a <b and c> d, x<5"),
        ("?a=1&copy=2", "?a=1&copy=2"),
        ("e\u0301\x00", "é"),
        (2021, "2021"),
        (" ", None),
        (True, None),
        ({}, None),
    ],
)
def test_clean_text(written, clean):
    assert values.clean_text(written) == clean


@pytest.mark.parametrize(
    ("written", "date"),
    [
        (2021, "2021"),
        ("2021-3-4", "2021-03-04"),
        ("20210304", "2021-03-04"),
        ("202103", "2021-03"),
        ("2021-03-04 10:00:00+01:00", "2021-03-04T10:00:00+01:00"),
        ("4.3.2021", "2021-03-04"),
        ("4 March 2021", "2021-03-04"),
        ("Mar. 4, 2021", "2021-03-04"),
        ("April 1999", "1999-04"),
        ("03/04/2021", "2021"),
        ("25/04/2021", "2021-04-25"),
        ("4/25/2021", "2021-04-25"),
        ("2019/2021-05-06", "2019"),
        ("2021-02-30", "2021-02"),
        ("2021-00-00", "2021"),
        ("unknown", None),
        ("123456789", None),
    ],
)
def test_iso_date(written, date):
    assert values.iso_date(written) == date


@pytest.mark.parametrize(
    ("written", "size"),
    [
        (2048, 2048),
        ("1.2 MB", 1_200_000),
        ("3,5 KiB", 3584),
        ("1,234,567 bytes", 1_234_567),
        ("2 Go", 2 * 10**9),
        ("5 megabytes", 5_000_000),
        ("1.234.567 bytes", 1_234_567),
        ("12 pages", None),
        ("-1", None),
        (None, None),
    ],
)
def test_parse_size(written, size):
    assert values.parse_size(written) == size


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Text/CSV; charset=utf-8", "text/csv"),
        ("https://www.iana.org/assignments/media-types/text/csv", "text/csv"),
        ("http://publications.europa.eu/resource/authority/file-type/CSV", "csv"),
        (".NC", "nc"),
        ("", None),
    ],
)
def test_media_type(written, expected):
    assert values.media_type(written) == expected


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("is-part-of", "IsPartOf"),
        ("http://www.w3.org/ns/prov#wasDerivedFrom", "IsDerivedFrom"),
        ("dct:replaces", "Obsoletes"),
        ("has preprint", "HasPreprint"),
        (None, "Related"),
    ],
)
def test_relation_name(written, name):
    assert values.relation_name(written) == name


@pytest.mark.parametrize(
    ("written", "keywords"),
    [("a, b,,a", ("a", "b")), ("water, fresh; heat", ("water, fresh", "heat")), ("1,2-diol", ("1,2-diol",))],
)
def test_split_keywords(written, keywords):
    assert values.split_keywords(written) == keywords


@pytest.mark.parametrize(
    ("written", "url"),
    [("a.csv", "https://example.org/d/a.csv"), ("s3://b/k", "s3://b/k"), ("JavaScript:x()", None), ("http://[", None)],
)
def test_absolute_url(written, url):
    assert values.absolute_url(written, "https://example.org/d/") == url


@pytest.mark.parametrize(
    ("path", "purpose", "protocol", "expected"),
    [
        ("get", None, "WWW:DOWNLOAD-1.0-http--download", True),
        ("lake.nc", None, "WWW:LINK", True),
        ("ows?SERVICE=WFS", None, None, True),
        ("record", None, "WWW:LINK", False),
        ("guide.pdf", None, None, False),
        ("lake.tif", "browseGraphic", None, False),
        ("", "distribution", None, False),
    ],
)
def test_data_links_are_told_from_other_links(path, purpose, protocol, expected):
    assert is_data_link(f"https://example.org/{path}", purpose, protocol) is expected


@pytest.mark.parametrize("text", ["<b>a</b><script>alert(1)</script>", '<img src=x onerror="alert(1)"> lakes'])
def test_a_text_with_script_in_it_is_kept_whole(text):
    assert values.clean_text(text) == text
