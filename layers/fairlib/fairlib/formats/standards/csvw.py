"""CSV on the Web: a table or a table group, annotated with Dublin Core, DCAT or schema.org properties."""

from fairlib.formats.table import Agents, Links, Relations, Split, Table, under

_COLUMN = "tableSchema/columns | tables/tableSchema/columns"
_NAME = "name/value | name | label | title | value | text()"


def _value(properties: str) -> str:
    """A value is a string, a value object or a reference."""
    return under(properties, "text() | value | id")


TABLE = Table(
    {
        "title": _value("title | name | label | tables[1]/title"),
        "identifiers": _value("identifier") + " | id",
        "creators": Agents("creator | author", _NAME, identifier="id"),
        "contributors": Agents("contributor", _NAME, identifier="id"),
        "publisher": under("publisher", f"{_NAME} | id"),
        "publication_date": _value("issued | datePublished | date"),
        "created": _value("created | dateCreated"),
        "modified": _value("modified | dateModified"),
        "version": _value("version | versionInfo"),
        "summary": _value("description | abstract | comment | tables[1]/description"),
        "keywords": Split(_value("keyword | keywords | subject")),
        "resource_type": "'Dataset'",
        "language": _value("language | lang | context/language"),
        "licenses": _value("license | distribution/license | tables/license"),
        "access": _value("accessRights"),
        "rights": _value("rights"),
        "data_links": (
            Links("self::*[url] | tables", "url/text()", media_type="'text/csv'"),
            Links(
                "distribution",
                _value("downloadURL | contentUrl"),
                media_type=_value("mediaType | format"),
                size="byteSize",
            ),
        ),
        "variables": (
            under(
                _COLUMN,
                "self::*[not(virtual='True')]/titles[1]/text() | self::*[not(titles/text() or virtual='True')]/name",
            )
        ),
        "related": Relations(
            "source | isPartOf | isVersionOf | references | relation | wasDerivedFrom | isBasedOn",
            target="id | url | about | value | text()",
        ),
        "lineage": _value("provenance") + " | wasGeneratedBy/title",
        "spatial": _value("spatial"),
        "temporal": _value("temporal"),
        "terms": (under(_COLUMN, "propertyUrl"), _value("theme | subject | conformsTo")),
    }
)
