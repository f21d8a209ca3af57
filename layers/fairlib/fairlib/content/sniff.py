"""The real type of a file, from its first bytes."""

import codecs
import re
from collections.abc import Collection

CSV = "text/csv"
TSV = "text/tab-separated-values"
TEXT = "text/plain"
HTML = "text/html"
XML = "application/xml"
JSON = "application/json"
JSON_LINES = "application/x-ndjson"
NETCDF = "application/x-netcdf"
HDF5 = "application/x-hdf5"
PARQUET = "application/vnd.apache.parquet"
ZIP = "application/zip"
GZIP = "application/gzip"
TAR = "application/x-tar"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

HDF5_SIGNATURE = b"\x89HDF\r\n\x1a\n"
# Research formats, which general tables of signatures lack or confuse, and the commonest of the rest.
SIGNATURES = {
    (b"CDF\x01", b"CDF\x02", b"CDF\x05"): NETCDF,
    (HDF5_SIGNATURE,): HDF5,
    (b"\x0e\x03\x13\x01",): "application/x-hdf",
    (b"PAR1\x15", b"PAR1\x19", b"PARE"): PARQUET,
    (b"PK\x03\x04", b"PK\x05\x06"): ZIP,
    (b"\x1f\x8b\x08",): GZIP,
    tuple(b"BZh%d1AY" % level for level in range(1, 10)): "application/x-bzip2",
    (b"\xfd7zXZ\x00",): "application/x-xz",
    (b"\x28\xb5\x2f\xfd",): "application/zstd",
    (b"%PDF-",): "application/pdf",
    (b"II*\x00", b"MM\x00*", b"II+\x00", b"MM\x00+"): "image/tiff",
    (b"\xff\xd8\xff",): "image/jpeg",
    (b"SIMPLE  =",): "application/fits",
    (b"$FL2", b"$FL3"): "application/x-spss-sav",
    (b"<stata_dta>",): "application/x-stata-dta",
    (b"MATLAB 5.0 MAT", b"MATLAB 7.3 MAT"): "application/x-matlab-data",
    (b"SQLite format 3\x00",): "application/vnd.sqlite3",
    (b"ARROW1\x00",): "application/vnd.apache.arrow.file",
}
OFFICE_PARTS = {
    "xl/workbook.xml": XLSX,
    "word/document.xml": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "ppt/presentation.xml": "application/vnd.openxmlformats-officedocument.presentationml.presentation",
}
DECLARED_IN_ZIP = re.compile(rb"mimetype(application/[a-z.+-]{3,80})PK")  # OpenDocument and EPUB
NETCDF4_MARKS = (b"_NCProperties", b"_Netcdf4Dimid", b"_Netcdf4Coordinates", b"_nc3_strict")
CONTROL_BYTES = bytes([*range(9), *range(14, 26), *range(28, 32)])
BYTE_ORDER_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)
SAMPLE = 4096


def by_signature(head: bytes) -> str | None:
    if head.startswith(HDF5_SIGNATURE) and any(mark in head for mark in NETCDF4_MARKS):
        return NETCDF
    if head[257:262] == b"ustar" and head[262:263] in (b"\x00", b" ") and b"\x00" in head[:100]:
        return TAR
    return next((media_type for starts, media_type in SIGNATURES.items() if head.startswith(starts)), None)


def zip_type(head: bytes, names: Collection[str]) -> str:
    if declared := DECLARED_IN_ZIP.match(head, 30):
        return declared[1].decode()
    office = next((media_type for part, media_type in OFFICE_PARTS.items() if part in names), None)
    return office or (XLSX if any(name.startswith("xl/worksheets/") for name in names) else ZIP)


def is_text(head: bytes) -> bool:
    sample = head[:SAMPLE]
    if sample.startswith(BYTE_ORDER_MARKS):
        return True
    halves = sorted((sample[0::2], sample[1::2]), key=lambda half: half.count(0))
    if halves[1].count(0) * 10 > len(halves[1]) * 8:  # UTF-16 without a mark
        sample = halves[0]
    elif b"\n" in sample.partition(b"\x00")[0]:  # fixed-width exports pad their values with NUL
        sample = sample.replace(b"\x00", b"")
    return (len(sample) - len(sample.translate(None, CONTROL_BYTES))) * 200 <= len(sample)


def other_binary_type(head: bytes) -> str | None:
    """None unless the signature is long enough to trust and belongs to one type, as a container's does not."""
    import puremagic

    try:
        matches = puremagic.magic_string(head[:SAMPLE])
    except (puremagic.PureError, ValueError):
        return None
    matches = [match for match in matches if match.offset >= 0 and len(match.byte_match.strip(b"\x00")) >= 4]
    types = {match.mime_type for match in matches if match.confidence == matches[0].confidence} - {""}
    is_office_container = head.startswith(b"\xd0\xcf\x11\xe0")
    return types.pop() if len(types) == 1 and not is_office_container else None
