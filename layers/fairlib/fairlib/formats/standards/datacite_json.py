"""DataCite's JSON: the REST API's attributes, the negotiated form, and the flatter shapes before 2019."""

from fairlib.formats.table import Agents, Fallback, Joined, Links, Relations, Split, Table, box, under

_DATE = "dates[dateType='{}']/date".format
_PERSON = {
    "name": "name | literal | creatorName | contributorName | text()",
    "family": "familyName | family",
    "given": "givenName | given",
    "identifier": "nameIdentifiers/nameIdentifier | nameIdentifiers/text() | nameIdentifier | id",
}
_EMBARGOED = "self::*[rightsList[contains(translate(., 'E', 'e'), 'embargo') or contains(., 'c_f1cf')]]"

TABLE = Table(
    {
        "title": "titles[not(titleType)]/title | titles/title | titles/text() | title/text() | title/title",
        "identifiers": (
            "doi | id | identifier/identifier | identifier/text() | identifiers/identifier",
            "alternateIdentifiers/alternateIdentifier | url",
        ),
        "creators": Agents("creators | creator | author", **_PERSON),
        "contributors": (
            Agents("contributors | contributor", role="contributorType", **_PERSON),
            Agents("fundingReferences", "funderName", identifier="funderIdentifier", role="'Funder'"),
        ),
        "publisher": "publisher/name | publisher/text() | container-title",
        "publication_date": (
            "dates[dateType='Issued'][1][starts-with(date, ../publicationYear)]/date",
            f"publicationYear | publication-year | {_DATE('Issued')} | datePublished | date_published | published",
        ),
        "created": f"{_DATE('Created')} | {_DATE('Collected')}",
        "modified": _DATE("Updated"),
        "version": "version",
        "summary": (
            "descriptions[descriptionType='Abstract']/description",
            "descriptions[not(descriptionType='SeriesInformation')]/description",
            "description/text | description/text()",
        ),
        "keywords": ("subjects[*[2]]/subject", Split("subjects[not(*[2])] | keywords")),
        "resource_type": (
            "types/resourceTypeGeneral | resourceTypeGeneral | resourceType/resourceTypeGeneral",
            "resource_type_general | resource-type-id | types/resourceType",
        ),
        "language": "language",
        "licenses": "license/id | license/text()",
        "rights": under("rightsList", "rightsUri | rightsURI | rightsIdentifier | rights | text()"),
        "embargo_end": f"{_EMBARGOED}/{_DATE('Available')}",
        "data_links": (Links("contentUrl"), Links("media", "url", media_type="media_type | mediaType")),
        "formats": "formats",
        "sizes": "sizes",
        "related": (
            Relations("relatedIdentifiers", "relationType", "relatedIdentifier"),
            Relations("relatedItems", "relationType", "relatedItemIdentifier/relatedItemIdentifier | titles/title"),
            Relations("related-identifiers", "relation-type-id", "related-identifier"),
        ),
        "lineage": "descriptions[descriptionType='Methods']/description",
        "spatial": (
            "geoLocations/geoLocationPlace",
            Joined("geoLocations/geoLocationPoint", ("pointLatitude", "pointLongitude")),
            box(
                "geoLocations/geoLocationBox",
                "westBoundLongitude",
                "southBoundLatitude",
                "eastBoundLongitude",
                "northBoundLatitude",
            ),
            "geoLocations[geoLocationPolygon][not(geoLocationPlace or geoLocationBox)]",
        ),
        "temporal": Fallback(_DATE("Coverage"), _DATE("Collected")),
        "terms": "subjects/valueUri | subjects/valueURI | subjects/schemeUri | subjects/schemeURI | subjects/subject",
    }
)
