"""Values as repositories write them, in the form that a Record holds."""

import html
import re
import unicodedata
from collections.abc import Iterable
from datetime import date
from urllib.parse import urljoin, urlsplit

_TAG = re.compile(
    r"</?(?:(a|b|i|u|em|strong|span|su[bp]|font|code|small|italic|bold|scp?)"
    r"|p|br|hr|div|[uod]l|li|d[dt]|h[1-6]|t[dhr]|table|tbody|thead|img|pre|blockquote|jats:[\w-]{1,20})"
    r"(?:\s[^<>=]{0,40}=[^<>]{0,500}|\s)?/?>",
    re.I,
)
# No editor's formatting has script in it. Such a text is kept whole, so that its owner sees what was published.
_SCRIPT = re.compile(r"<script\b|<\w{1,12}\b[^<>]{0,200}\bon[a-z]{3,20}\s?=", re.I)
_ENTITY = re.compile(r"&#?\w{1,8};")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\u200b\ufeff\ud800-\udfff\ufffe\uffff]")

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_YEAR = r"(?<!\d)(?P<year>[12]\d{3})"
_MONTH = rf"\b(?P<month>{'|'.join(_MONTHS)})[a-z]{{0,6}}\.?"
_DATES = [
    re.compile(pattern, re.I | re.A)
    for pattern in (
        rf"{_YEAR}[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)(?!\d)",
        rf"^{_YEAR}(?P<month>\d\d)(?P<day>\d\d)?(?:T|\d{{6}}$|$)",
        rf"{_YEAR}[-/](?P<month>\d\d?)(?!\d)",
        rf"(?<!\d)(?P<day>\d\d?)\.(?P<month>\d\d?)\.{_YEAR}(?!\d)",
        rf"(?<!\d)(?P<day>\d\d?)(?:st|nd|rd|th|\.)?[ -]{_MONTH},?[ -]{_YEAR}(?!\d)",
        rf"{_MONTH} (?:(?P<day>\d\d?)(?:st|nd|rd|th)?,? )?{_YEAR}(?!\d)",
        rf"(?<!\d)(?P<day>1[3-9]|[23]\d)[/-](?P<month>\d\d?)[/-]{_YEAR}(?!\d)",
        rf"(?<!\d)(?P<month>\d\d?)[/-](?P<day>1[3-9]|[23]\d)[/-]{_YEAR}(?!\d)",
        rf"{_YEAR}(?!\d)",
    )
]
_TIME = re.compile(r"[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:?\d\d)?)", re.A)

_SIZE = re.compile(
    r"(\d[\d,. ]{0,24}?) ?(?:([kmgtp])(?:ilo|ega|iga|era|eta)?(i)?)?(b|bytes?|o|octets?)?\.?", re.I | re.A
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?")
_MEDIA_TYPE = re.compile(
    r"\b(?:application|audio|chemical|font|image|message|model|multipart|text|video)/[a-z0-9][\w.+-]{0,126}"
)

_RELATIONS = """
    IsCitedBy Cites IsSupplementTo IsSupplementedBy IsContinuedBy Continues IsDescribedBy Describes HasMetadata
    IsMetadataFor HasVersion IsVersionOf IsNewVersionOf IsPreviousVersionOf IsPartOf HasPart IsPublishedIn
    IsReferencedBy References IsDocumentedBy Documents IsCompiledBy Compiles IsVariantFormOf IsOriginalFormOf
    IsIdenticalTo IsReviewedBy Reviews IsDerivedFrom IsSourceOf IsRequiredBy Requires IsObsoletedBy Obsoletes
    IsCollectedBy Collects IsTranslationOf HasTranslation
"""
_RELATION_SYNONYMS = {
    "IsDerivedFrom": "source isBasedOn isBasedOnUrl wasDerivedFrom hadPrimarySource derivedFrom original",
    "IsPartOf": "host series parent partOf inSeries largerWorkCitation isMemberOf includedInDataCatalog",
    "HasPart": "constituent isComposedOf child",
    "References": "citation",
    "IsNewVersionOf": "wasRevisionOf revisionOf previousVersion preceding",
    "IsPreviousVersionOf": "succeeding",
    "IsIdenticalTo": "sameAs",
    "Obsoletes": "replaces",
    "IsObsoletedBy": "isReplacedBy",
    "IsVariantFormOf": "isFormatOf otherFormat",
    "IsOriginalFormOf": "hasFormat",
    "HasVersion": "otherVersion",
    "IsDescribedBy": "subjectOf describedBy",
    "IsDocumentedBy": "documentation",
    "Related": "relation related relatedLink isRelatedTo seeAlso crossReference other",
}
_RELATION_NAMES = {name.lower(): name for name in _RELATIONS.split()} | {
    synonym.lower(): name for name, synonyms in _RELATION_SYNONYMS.items() for synonym in synonyms.split()
}
_SERVICE = re.compile(
    r"(?<![a-z])(wmts|wms|wfs|wcs|sos|opendap|dods|sparql|erddap|thredds|ogc[ :-]?api|esri:rest|arcgis)(?![a-z])", re.I
)
_SERVICE_NAMES = {"opendap": "OPeNDAP", "dods": "OPeNDAP", "esri:rest": "ArcGIS REST", "arcgis": "ArcGIS REST"}


def clean_text(value: object) -> str | None:
    """One line of plain text, without formatting or entities; None for anything empty or not a text or a number."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return None
    text = str(value)
    if "&" in text:  # only whole entities: "?a=1&copy=2" is an address
        text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    if "<" in text and not _SCRIPT.search(text):
        text = _TAG.sub(lambda tag: "" if tag[1] else " ", text)
    if not text.isprintable():
        text = _INVISIBLE.sub("", text)
    return unicodedata.normalize("NFC", " ".join(text.split())) or None


def unique(values: Iterable[str | None]) -> tuple[str, ...]:
    """The values that are not empty, each once, in order."""
    return tuple(dict.fromkeys(value for value in values if value))


def iso_date(value: object) -> str | None:
    """The first date in a text, in ISO 8601 and as precise as it is certain: 03/04/2020 gives 2020."""
    text = (clean_text(value) or "")[:200]
    matches = [match for pattern in _DATES if (match := pattern.search(text))]
    if not matches:
        return None
    match = min(matches, key=lambda found: found.start())
    year, month, day = match["year"], match.groupdict().get("month") or "0", match.groupdict().get("day") or "0"
    number = int(month) if month.isdigit() else _MONTHS.index(month.lower()) + 1
    if not 1 <= number <= 12:
        return year
    try:
        whole = date(int(year), number, int(day)).isoformat()
    except ValueError:
        return f"{year}-{number:02}"
    time = _TIME.match(text, match.end())
    return f"{whole}T{time[1]}" if time else whole


def parse_size(value: object) -> int | None:
    """Bytes, from "2048", "1.2 MB" or "3,5 KiB"; None for any other measure, such as "12 pages"."""
    match = _SIZE.fullmatch(clean_text(value) or "")
    if not match:
        return None
    digits = match[1].replace(" ", "")
    digits = digits.replace(".", "") if digits.count(".") > 1 else digits
    digits = digits.replace(",", "") if _THOUSANDS.fullmatch(digits) else digits.replace(",", ".")
    power = "kmgtp".index(match[2].lower()) + 1 if match[2] else 0
    try:
        return round(float(digits) * float((1024 if match[3] else 1000) ** power))
    except ValueError:
        return None


def media_type(value: object) -> str | None:
    """A media type in lower case without parameters, or else a format's label such as "csv"."""
    text = (clean_text(value) or "").lower()
    if match := _MEDIA_TYPE.search(text):
        return match[0].rstrip(".")
    if is_url(text):
        text = text.rstrip("/").rpartition("/")[2]
    return text.partition(";")[0].strip(" .") or None


def relation_name(value: object) -> str:
    """DataCite's name for a relation, from any vocabulary's term or IRI. One that DataCite lacks keeps its own."""
    term = re.split(r"[/#:]", clean_text(value) or "")[-1]
    name = "".join(word[:1].upper() + word[1:] for word in re.split(r"[\W_]+", term))
    return _RELATION_NAMES.get(name.lower(), name or "Related")


def split_keywords(value: object) -> tuple[str, ...]:
    """The keywords in one text, divided by semicolons or bars if it has any, or else by commas."""
    text = clean_text(value) or ""
    if is_url(text):
        return (text,)
    return unique(word.strip() for word in re.split(r"[;|]" if ";" in text or "|" in text else r",(?!\d)", text))


def is_url(text: str) -> bool:
    return text[:8].lower().startswith(("http://", "https://")) and " " not in text


def absolute_url(value: object, base: str) -> str | None:
    """An address made absolute where the base is a web address. Scripts, mail addresses and inline data are none."""
    text = value.strip() if isinstance(value, str) else ""
    try:
        if not text or urlsplit(text).scheme in ("javascript", "mailto", "data", "tel", "about", "blob"):
            return None
        return urljoin(base, text) if is_url(base) and not is_url(text) else text
    except ValueError:
        return None


def service_protocol(*hints: str | None) -> str | None:
    """The kind of data service that a protocol field names, such as "WMS" for "OGC:WMS-1.3.0-http-get-map"."""
    match = _SERVICE.search(" ".join(hint for hint in hints if hint))
    if not match:
        return None
    name = match[1].lower()
    return "OGC API" if name.startswith("ogc") else _SERVICE_NAMES.get(name, name.upper())
