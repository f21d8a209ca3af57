format: 1
id: fsf-draft-2020
name: FAIRsFAIR draft metrics of 2020
specification: https://doi.org/10.5281/zenodo.3678715
description: >-
  The 13 metrics in Appendix 2 of FAIRsFAIR deliverable D4.1, by their automated methods. The document gives no points,
  maturity levels or test identifiers, so each metric is worth one point here and its tests are numbered.
metrics:
  - id: FsF-F1-01D
    name: Globally unique identifier
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F1-01D-1
        name: The identifier follows a globally unique scheme
        check: unique_identifier
        points: 1

  - id: FsF-F1-02D
    name: Persistent identifier
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F1-02D-1
        name: The identifier is persistent and resolves
        check: pid_resolves
        points: 1

  - id: FsF-F2-01M
    name: Core descriptive metadata
    principle: F2
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F2-01M-1
        name: Some of the core metadata is there
        check: has_properties
        with: {properties: [creators, title, identifiers, publisher, publication_date, summary, keywords], match: any}
        points: 0.5
      - id: FsF-F2-01M-2
        name: All of the core metadata is there
        check: has_properties
        with: {properties: [creators, title, identifiers, publisher, publication_date, summary, keywords]}
        points: 0.5

  - id: FsF-F3-01M
    name: The metadata identifies the data
    principle: F3
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F3-01M-1
        name: The metadata gives an identifier of the data that works
        check: stated_identifier_resolves
        points: 1

  - id: FsF-F4-01M
    name: Searchable metadata
    principle: F4
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F4-01M-1
        name: The landing page has structured data
        check: search_engine_metadata
        points: 1
      - id: FsF-F4-01M-2
        name: A registry returns the metadata
        check: in_registry
        points: 1

  - id: FsF-A1-01M
    name: Access level
    principle: A1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1-01M-1
        name: The access level is stated, with an embargo's end or the conditions of access
        check: access_explained
        points: 1

  - id: FsF-A2-01M
    name: Metadata preservation
    principle: A2
    points: 1
    core_trust_seal: [R10]
    tests:
      - id: FsF-A2-01M-1
        name: The metadata preservation policy is on the web
        check: preservation_policy
        points: 1

  - id: FsF-I1-01M
    name: Semantic representation of the metadata
    principle: I1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FsF-I1-01M-1
        name: The landing page holds JSON-LD or RDFa
        check: rdf_embedded
        points: 1
      - id: FsF-I1-01M-2
        name: The metadata is published as linked data
        check: rdf_document
        points: 1

  - id: FsF-I3-01M
    name: References to related resources
    principle: I3
    points: 1
    core_trust_seal: [R11]
    tests:
      - id: FsF-I3-01M-1
        name: The metadata names related resources
        check: related_resources
        points: 0.5
      - id: FsF-I3-01M-2
        name: A link to a related resource works
        check: related_resolves
        points: 0.5

  - id: FsF-R1-01M
    name: Community metadata standard
    principle: R1
    points: 1
    core_trust_seal: [R14]
    tests:
      - id: FsF-R1-01M-1
        name: The metadata follows a discipline's standard
        check: standard_used
        points: 1

  - id: FsF-R1-02M
    name: Description of the content
    principle: R1
    points: 1
    core_trust_seal: [R11]
    tests:
      - id: FsF-R1-02M-1
        name: File size and type are stated
        check: size_and_type
        points: 0.5
      - id: FsF-R1-02M-2
        name: The data has the stated type and size
        check: content_matches
        points: 0.5

  - id: FsF-R1.1-01M
    name: Licence
    principle: R1.1
    points: 1
    core_trust_seal: [R2]
    tests:
      - id: FsF-R1.1-01M-1
        name: The metadata states a licence
        check: license_stated
        points: 0.5
      - id: FsF-R1.1-01M-2
        name: The licence's address works
        check: license_resolves
        points: 0.25
      - id: FsF-R1.1-01M-3
        name: The licence is in the SPDX registry
        check: license_recognised
        points: 0.25

  - id: FsF-R1.3-01D
    name: Standard file format
    principle: R1.3
    points: 1
    core_trust_seal: [R14]
    tests:
      - id: FsF-R1.3-01D-1
        name: The data has a listed file format
        check: file_format
        points: 1
