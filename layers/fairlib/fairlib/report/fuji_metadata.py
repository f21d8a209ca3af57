"""Harvested metadata under the names that F-UJI gives its methods and properties."""

from typing import Any

from fairlib.model.assessment import Assessment, Metadata, SourceSummary
from fairlib.model.record import Agent, DataLink, Record
from fairlib.model.source import Method, Source

METHODS = {
    Method.JSON_LD: "json_in_html",
    Method.META_TAGS: "meta_tag",
    Method.OPEN_GRAPH: "meta_tag",
    Method.DESCRIBED_BY: "signposting",
    Method.TYPED_LINK: "typed_links",
    Method.DIRECT: "content_negotiation",
    Method.REGISTRY: "content_negotiation",
}


def method_of(source: Source | SourceSummary) -> str:
    return METHODS.get(source.method, source.method.value)


def harvested_source(source: Source) -> dict[str, Any]:
    return _entry(source) | {"metadata": properties_of(source.record)}


def summarised_sources(assessment: Assessment) -> list[dict[str, Any]]:
    """An assessment keeps only the merged values, so they come as one more entry."""
    merged = {"method": "merged", "url": assessment.identifier.normalized, "namespaces": []}
    return [
        *(_entry(source) | {"metadata": {}} for source in assessment.sources),
        merged | {"format": "json", "schema": "fairgauge", "metadata": properties_of(as_record(assessment.metadata))},
    ]


def as_record(metadata: Metadata) -> Record:
    return Record(
        title=metadata.title,
        creators=tuple(Agent(creator.name, creator.identifier) for creator in metadata.creators),
        publisher=metadata.publisher,
        publication_date=metadata.publication_date,
        summary=metadata.summary,
        keywords=metadata.keywords,
        resource_type=metadata.resource_type,
        licenses=tuple(license.value for license in metadata.licenses),
        access=(metadata.access_level,) if metadata.access_level else (),
        data_links=tuple(DataLink(link.url, None, link.media_type, link.size) for link in metadata.data_links),
        variables=metadata.variables,
        related=metadata.related,
    )


def properties_of(record: Record) -> dict[str, Any]:
    properties = {
        "object_identifier": list(record.identifiers),
        "title": record.title,
        "creator": [agent.name or agent.identifier for agent in record.creators],
        "contributor": [agent.name or agent.identifier for agent in record.contributors],
        "publisher": [record.publisher] if record.publisher else None,
        "publication_date": record.publication_date,
        "created_date": record.created,
        "modified_date": record.modified,
        "version": record.version,
        "summary": record.summary,
        "keywords": list(record.keywords),
        "object_type": [record.resource_type] if record.resource_type else None,
        "language": record.language,
        "license": [*record.licenses, *record.rights],
        "access_level": list(record.access),
        "access_free": record.free_access,
        "object_content_identifier": [
            {"url": link.url, "type": link.media_type, "size": link.size} for link in record.data_links
        ],
        "measured_variable": list(record.variables),
        "related_resources": [{"related_resource": r.target, "relation_type": r.relation} for r in record.related],
        "coverage_spatial": [{"name": place} for place in record.spatial],
        "coverage_temporal": [{"name": period} for period in record.temporal],
    }
    return {name: value for name, value in properties.items() if value not in (None, [])}


def _entry(source: Source | SourceSummary) -> dict[str, Any]:
    return {
        "method": method_of(source),
        "url": source.url,
        "format": source.syntax.value,
        "schema": next(iter(source.namespaces), source.standard),
        "namespaces": list(source.namespaces),
    }
