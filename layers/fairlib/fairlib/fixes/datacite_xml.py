"""Writes a record as elements of DataCite's schema 4."""

from collections import defaultdict
from html import escape

from fairlib.fixes.meta_tags import texts
from fairlib.model.record import Record

# The wrapper of each field, if it has one, and its element.
FIELDS = {
    "creators": ("creators", "<creator><creatorName>{}</creatorName></creator>"),
    "title": ("titles", "<title>{}</title>"),
    "publisher": ("", "<publisher>{}</publisher>"),
    "publication_date": ("dates", '<date dateType="Issued">{}</date>'),
    "created": ("dates", '<date dateType="Created">{}</date>'),
    "modified": ("dates", '<date dateType="Updated">{}</date>'),
    "embargo_end": ("dates", '<date dateType="Available">{}</date>'),
    "resource_type": ("", '<resourceType resourceTypeGeneral="{}"/>'),
    "keywords": ("subjects", "<subject>{}</subject>"),
    "terms": ("subjects", '<subject valueURI="{}"/>'),
    "contributors": (
        "contributors",
        '<contributor contributorType="Other"><contributorName>{}</contributorName></contributor>',
    ),
    "language": ("", "<language>{}</language>"),
    "related": (
        "relatedIdentifiers",
        '<relatedIdentifier relatedIdentifierType="URL" relationType="References">{}</relatedIdentifier>',
    ),
    "sizes": ("sizes", "<size>{}</size>"),
    "formats": ("formats", "<format>{}</format>"),
    "version": ("", "<version>{}</version>"),
    "licenses": ("rightsList", '<rights rightsURI="{}"/>'),
    "access": ("rightsList", '<rights rightsURI="{}"/>'),
    "summary": ("descriptions", '<description descriptionType="Abstract">{}</description>'),
    "lineage": ("descriptions", '<description descriptionType="Methods">{}</description>'),
    "spatial": ("geoLocations", "<geoLocation><geoLocationPlace>{}</geoLocationPlace></geoLocation>"),
}


def write(record: Record) -> str:
    elements = defaultdict[str, list[str]](list)
    for field, (wrapper, element) in FIELDS.items():
        for text in texts(record, field):
            in_words = field == "access" and "://" not in text and not text.endswith("URL__")
            elements[wrapper].append(("<rights>{}</rights>" if in_words else element).format(escape(text)))
    return "\n".join(
        "\n".join([f"<{wrapper}>", *(f"  {line}" for line in lines), f"</{wrapper}>"] if wrapper else lines)
        for wrapper, lines in elements.items()
    )
