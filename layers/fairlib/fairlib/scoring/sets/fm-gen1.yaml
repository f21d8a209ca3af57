format: 1
id: fm-gen1
name: FAIR Metrics, first generation
specification: https://purl.org/fair-metrics/
description: >-
  The 14 metrics of Wilkinson et al. (2018). They measure what the provider declares; where nothing is declared, the
  evidence may show it. Each metric is one test, worth one point here.
metrics:
  - id: FM-F1A
    name: Identifier uniqueness
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FM-F1A-1
        name: The identifier's scheme is registered
        check: scheme_registered
        points: 1

  - id: FM-F1B
    name: Identifier persistence
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FM-F1B-1
        name: A policy covers the retirement of the identifier scheme
        check: identifier_policy
        points: 1

  - id: FM-F2
    name: Machine-readable metadata
    principle: F2
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FM-F2-1
        name: The metadata is available in a registered format
        check: metadata_machine_readable
        points: 1

  - id: FM-F3
    name: Identifier in the metadata
    principle: F3
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FM-F3-1
        name: The metadata holds the dataset's identifier
        check: identifier_in_metadata
        points: 1

  - id: FM-F4
    name: Indexed by a search engine
    principle: F4
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FM-F4-1
        name: Search results hold the dataset's identifier
        check: found_by_search
        points: 1

  - id: FM-A1.1
    name: Access protocol
    principle: A1.1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FM-A1.1-1
        name: The protocol is described, open and free
        check: open_protocol
        points: 1

  - id: FM-A1.2
    name: Access authorisation
    principle: A1.2
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FM-A1.2-1
        name: Authorisation is not needed, or its procedure is described
        check: authorization_described
        points: 1

  - id: FM-A2
    name: Metadata longevity
    principle: A2
    points: 1
    core_trust_seal: [R10]
    tests:
      - id: FM-A2-1
        name: A plan keeps the metadata after the data is gone
        check: preservation_policy
        points: 1

  - id: FM-I1
    name: Knowledge representation language
    principle: I1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FM-I1-1
        name: The metadata uses a formal, shared and extensible language
        check: knowledge_language
        points: 1

  - id: FM-I2
    name: FAIR vocabularies
    principle: I2
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FM-I2-1
        name: The vocabularies resolve to machine-readable terms
        check: vocabularies_resolve
        points: 1

  - id: FM-I3
    name: Qualified references
    principle: I3
    points: 1
    core_trust_seal: [R11]
    tests:
      - id: FM-I3-1
        name: A qualified link leads to another namespace
        check: qualified_links
        points: 1

  - id: FM-R1.1
    name: Accessible licences
    principle: R1.1
    points: 1
    core_trust_seal: [R2]
    tests:
      - id: FM-R1.1-1
        name: The licences of the data and of the metadata can be retrieved
        check: licenses_resolve
        points: 1

  - id: FM-R1.2
    name: Detailed provenance
    principle: R1.2
    points: 1
    core_trust_seal: [R7]
    tests:
      - id: FM-R1.2-1
        name: Vocabularies for citation and for context can be retrieved
        check: provenance_vocabularies
        points: 1

  - id: FM-R1.3
    name: Community standards
    principle: R1.3
    points: 1
    core_trust_seal: [R14]
    tests:
      - id: FM-R1.3-1
        name: A trusted authority certifies that the dataset meets its standard
        check: certified
        points: 1
