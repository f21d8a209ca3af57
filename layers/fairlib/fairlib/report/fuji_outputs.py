"""The `output` of each metric in F-UJI's reply, taken from the evidence of the metric's tests."""

from collections.abc import Callable
from typing import Any

from fairlib.model.assessment import Assessment, Fact, MetricResult, Outcome
from fairlib.model.source import Method, Syntax
from fairlib.model.visit import Reach
from fairlib.report.fuji_metadata import as_record, method_of, properties_of
from fairlib.vocabularies import bundled

_CORE = ("title", "creator", "publisher", "publication_date", "object_type", "summary", "keywords")
_SERIALISATIONS = {Syntax.JSON_LD: "JSON-LD", Syntax.RDFA: "RDFa", Syntax.TURTLE: "Turtle", Syntax.RDF_XML: "RDF/XML"}
_RDF_SOURCES = {
    Method.DESCRIBED_BY: "typed_link",
    Method.TYPED_LINK: "typed_link",
    Method.NEGOTIATION: "content_negotiate",
    Method.DIRECT: "content_negotiate",
    Method.JSON_LD: "structured_data",
    Method.RDFA: "structured_data",
}


def output_of(assessment: Assessment, metric: MetricResult) -> Any:
    """A profile's metrics keep F-UJI's identifiers, with a suffix."""
    name = metric.id.removeprefix("FsF-")
    return next((build(assessment, metric) for start, build in _OUTPUTS.items() if name.startswith(start)), {})


def _passed(metric: MetricResult, *checks: str) -> list[Fact]:
    tests = (test for test in metric.tests if test.outcome is Outcome.PASS and (not checks or test.check in checks))
    return list(dict.fromkeys(fact for test in tests for fact in test.evidence))


def _scheme(address: str) -> str:
    return address.partition(":")[0].lower()


def _uniqueness(assessment: Assessment, metric: MetricResult) -> Any:
    own = {"guid": assessment.identifier.normalized, "guid_scheme": assessment.identifier.scheme}
    data = _passed(metric, "unique_data_identifier")
    found = [own | {"target": "metadata"}, *({"guid": f.value, "guid_scheme": "url", "target": "data"} for f in data)]
    return {"unique_identifiers": found, **own}


def _persistence(assessment: Assessment, metric: MetricResult) -> Any:
    subject, resolves = assessment.identifier, bool(_passed(metric, "pid_registered", "pid_resolves"))
    found = [
        {
            "pid": fact.value,
            "pid_scheme": subject.scheme if fact.value == subject.normalized else _pid_scheme(fact.value),
            "resolvable_status": resolves,
            "resolved_url": subject.landing_page or "",
            "target": "metadata",
        }
        for fact in _passed(metric, "persistent_identifier")
    ]
    return {"persistent_identifiers": found}


def _pid_scheme(normalized: str) -> str:
    return next((name for name in ("doi", "handle", "ark", "purl", "w3id", "urn") if name in normalized[:24]), "url")


def _core(assessment: Assessment, metric: MetricResult) -> Any:
    properties = properties_of(as_record(assessment.metadata))
    found = {name: properties[name] for name in _CORE if name in properties}
    if any("identifiers" in source.fields for source in assessment.sources):
        found["object_identifier"] = [assessment.identifier.normalized]
    citable = found.keys() >= {*_CORE[:5], "object_identifier"}
    status = "all metadata" if len(found) > len(_CORE) else "partial metadata" if citable else "insufficent metadata"
    sources = dict.fromkeys((source.standard, method_of(source)) for source in assessment.sources)
    return {"core_metadata_status": status, "core_metadata_found": found, "core_metadata_source": list(sources)}


def _included(assessment: Assessment, metric: MetricResult) -> Any:
    links = properties_of(as_record(assessment.metadata)).get("object_content_identifier", [])
    return {
        "object_identifier_included": assessment.identifier.normalized,
        "object_content_identifier_included": [{"content_identifier_included": link} for link in links],
    }


def _searchable(assessment: Assessment, metric: MetricResult) -> Any:
    kinds = {"structured data": ("search_engine_metadata",), "metadata registry": ("in_datacite", "in_registry")}
    found = {kind: [f"{f.value} via: {f.source}" for f in _passed(metric, *checks)] for kind, checks in kinds.items()}
    return {"search_mechanisms": [{"mechanism": kind, "mechanism_info": info} for kind, info in found.items() if info]}


def _access(assessment: Assessment, metric: MetricResult) -> Any:
    details = {"access_condition": facts[0].value} if (facts := _passed(metric)) else {}
    return {"access_level": assessment.metadata.access_level, "access_details": details}


def _retrievable(assessment: Assessment, metric: MetricResult) -> Any:
    metadata = [(source.standard, method_of(source), source.url, "metadata") for source in assessment.sources]
    visits = (file.visit for file in assessment.files if file.visit.reach is Reach.OK)
    data = [(visit.media_type or "", "download", visit.final_url, "data") for visit in visits]
    names = ("format", "method", "resolved_url", "target")
    return {"retrievable_objects": [dict(zip(names, found, strict=True)) for found in metadata + data]}


def _protocols(assessment: Assessment, metric: MetricResult) -> Any:
    found = [(fact.value, "metadata") for fact in _passed(metric, "metadata_protocol")]
    if _passed(metric, "data_protocol", "data_link_resolves"):
        found += [(link.url, "data") for link in assessment.metadata.data_links[:5]]
    return {"standard_protocol": [{"protocol_type": _scheme(url), "found_in": url, "target": of} for url, of in found]}


def _preserved(assessment: Assessment, metric: MetricResult) -> Any:
    return {"metadata_preservation_method": ["datacite"] if _passed(metric, "in_registry", "in_datacite") else []}


def _formal(assessment: Assessment, metric: MetricResult) -> Any:
    found = dict.fromkeys(
        (_SERIALISATIONS[source.syntax], _RDF_SOURCES[source.method])
        for source in assessment.sources
        if source.syntax in _SERIALISATIONS and source.method in _RDF_SOURCES
    )
    return [{"serialization_format": syntax, "source": how, "is_metadata_found": True} for syntax, how in found]


def _vocabularies(assessment: Assessment, metric: MetricResult) -> Any:
    return [{"namespace": fact.value, "is_namespace_active": True} for fact in _passed(metric, "semantic_resources")]


def _related(assessment: Assessment, metric: MetricResult) -> Any:
    return properties_of(as_record(assessment.metadata)).get("related_resources", [])


def _content(assessment: Assessment, metric: MetricResult) -> Any:
    metadata = assessment.metadata
    matching = {fact.url for fact in _passed(metric, "content_matches") if fact.value.endswith("as stated")}
    variables_match = bool(_passed(metric, "variables_match"))
    found = [
        *(
            (name, str(value), link.url in matching)
            for link in metadata.data_links
            for name, value in (("file size", link.size), ("file type", link.media_type))
            if value is not None
        ),
        *(("measured_variable", variable, variables_match) for variable in metadata.variables),
    ]
    names = ("descriptor", "descriptor_value", "matches_content")
    descriptors = [dict(zip(names, each, strict=True)) for each in found]
    return {"object_type": metadata.resource_type or "", "data_content_descriptor": descriptors}


def _licenses(assessment: Assessment, metric: MetricResult) -> Any:
    return [
        {"license": each.value, "details_url": f"https://spdx.org/licenses/{each.spdx}.html" if each.spdx else ""}
        for each in assessment.metadata.licenses
    ]


def _provenance(assessment: Assessment, metric: MetricResult) -> Any:
    pairs = (fact.value.partition(" ") for fact in _passed(metric, "provenance_elements"))
    elements = [{"metadata_element": name.rstrip(":"), "metadata_value": value} for name, _, value in pairs]
    ontologies = [{"namespace": fact.value} for fact in _passed(metric, "provenance_ontology")]
    return {
        "provenance_metadata_included": {"is_available": bool(elements), "provenance_metadata": elements},
        "structured_provenance_available": {"is_available": bool(ontologies), "provenance_metadata": ontologies},
    }


def _standards(assessment: Assessment, metric: MetricResult) -> Any:
    found = {standard: fact for fact in _passed(metric) if (standard := bundled().standard(fact.value))}
    return [
        {
            "metadata_standard": standard.name,
            "url": fact.url or "",
            "subject_areas": list(standard.disciplines),
            "type": "disciplinary" if standard.disciplines else "generic",
            "source": fact.source,
        }
        for standard, fact in found.items()
    ]


def _file_formats(assessment: Assessment, metric: MetricResult) -> Any:
    qualities = {"open": "open format", "long_term": "long term format", "scientific": "science format"}
    found = []
    for link in assessment.metadata.data_links:
        if known := bundled().file_format(link.media_type, link.url):
            reasons = [reason for name, reason in qualities.items() if getattr(known, name) and metric.earned]
            preference = {"is_preferred_format": bool(reasons), "preference_reason": reasons, "subject_areas": []}
            found.append({"file_uri": link.url, "mime_type": known.media_type, **preference})
    return found


# By the start of the metric's identifier; the first that fits.
_OUTPUTS: dict[str, Callable[[Assessment, MetricResult], Any]] = {
    "F1-01": _uniqueness,
    "F1-02": _persistence,
    "F2": _core,
    "F3": _included,
    "F4": _searchable,
    "A1-01": _access,
    "A1-02MD": _retrievable,
    "A1": _protocols,
    "A2": _preserved,
    "I1-01": _formal,
    "I1-02": _vocabularies,
    "I2": _vocabularies,
    "I3": _related,
    "R1-01": _content,
    "R1.1": _licenses,
    "R1.2": _provenance,
    "R1.3-01": _standards,
    "R1.3-02": _file_formats,
}
