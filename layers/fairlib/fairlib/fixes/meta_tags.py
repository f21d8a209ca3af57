"""Writes a record as Dublin Core meta tags."""

from html import escape

from fairlib.model.record import Agent, Record, Relation

FIELDS = {
    "title": "DC.title",
    "identifiers": "DC.identifier",
    "creators": "DC.creator",
    "contributors": "DC.contributor",
    "publisher": "DC.publisher",
    "publication_date": "DCTERMS.issued",
    "created": "DCTERMS.created",
    "modified": "DCTERMS.modified",
    "summary": "DC.description",
    "keywords": "DC.subject",
    "terms": "DC.subject",
    "resource_type": "DC.type",
    "language": "DC.language",
    "licenses": "DCTERMS.license",
    "access": "DCTERMS.accessRights",
    "formats": "DC.format",
    "sizes": "DCTERMS.extent",
    "related": "DCTERMS.references",
    "lineage": "DCTERMS.provenance",
    "spatial": "DCTERMS.spatial",
    "temporal": "DCTERMS.temporal",
}


def write(record: Record) -> str:
    return "\n".join(
        f'<meta name="{tag}" content="{escape(text)}">'
        for field, tag in FIELDS.items()
        for text in texts(record, field)
    )


def texts(record: Record, field: str) -> list[str]:
    value = getattr(record, field)
    return [text for item in (value if isinstance(value, tuple) else [value]) if (text := _text(item))]


def _text(value: str | Agent | Relation | None) -> str | None:
    if isinstance(value, Agent):
        return value.name or value.identifier
    return value.target if isinstance(value, Relation) else value
