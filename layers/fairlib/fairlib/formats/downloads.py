"""Telling links to data from links to pages, documentation and pictures, in fields that hold them all."""

import re

from fairlib.formats.values import service_protocol

_NOT_DATA = re.compile(
    r"information|search|order|offline|metadata|graphic|thumbnail|preview|documentation|landing|home ?page|readme"
    r"|visuali[sz]ation|publication|e-?mail|upload|software|tools",
    re.I,
)
_DATA = re.compile(r"download|get data|file ?access|data ?access|\bftps?\b", re.I)
_DATA_ADDRESS = re.compile(
    r"^(?:s?ftps?|s3|gs)://|/(?:download|bitstreams?|datafile)/.|/download(?:$|\?)"
    r"|\.(?:csv|tsv|tab|txt|dat|asc|zip|gz|tgz|tar|bz2|xz|7z|rar|nc4?|cdf|hdf[45]?|he?5|gri?b2?|xlsx?|ods|parquet"
    r"|geojson|gpkg|shp|kmz|kml|gml|tiff?|la[sz]|e00|sav|por|dta|rds|rdata|mat|fits|fast[aq]|se?gy|sqlite|mdb)(?:$|[?#])",
    re.I,
)
_RESOLVER = re.compile(r"https?://(?:(?:dx\.)?doi\.org|hdl\.handle\.net)/", re.I)
_PAGE = re.compile(r"^https?://[^/]++/?$|^https?://.*/$|\.s?html?(?:$|[?#])|/catalog/item/|/landing", re.I)
_REQUEST = re.compile(r"[?&]service=(\w+)", re.I)
_OGC_PATH = re.compile(r"/(wms|wfs|wcs|wmts|sparql)(?:server)?/?(?:$|\?)", re.I)


def looks_like_data(url: str) -> bool:
    return _DATA_ADDRESS.search(url) is not None


def link_protocol(url: str, declared: str | None) -> str | None:
    """The service behind a link, by its declared protocol or else by the form of its address."""
    match = _REQUEST.search(url) or _OGC_PATH.search(url)
    return service_protocol(declared) or service_protocol(match[1] if match else None)


def is_data_link(url: str, purpose: str | None, protocol: str | None) -> bool:
    """The link's stated purpose decides; failing that its protocol, and last the form of its address."""
    if purpose == "download":
        return True
    if purpose == "distribution":
        return looks_like_data(url) or not (_RESOLVER.match(url) or _PAGE.search(url))
    if service_protocol(protocol):
        return True
    for hint in filter(None, (purpose, protocol)):
        if _DATA.search(hint) and not _RESOLVER.match(url):
            return True
        if _NOT_DATA.search(hint):
            return False
    return looks_like_data(url) or link_protocol(url, None) is not None
