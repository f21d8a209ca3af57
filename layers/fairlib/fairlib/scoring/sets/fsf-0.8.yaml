format: 1
id: fsf-0.8
name: FAIRsFAIR data object metrics 0.8
specification: https://doi.org/10.5281/zenodo.15045911
description: The current FAIRsFAIR metrics. They judge metadata and data apart, and look little at file content.
metrics:
  - id: FsF-F1-01MD
    name: Globally unique identifiers
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F1-01MD-1
        name: The dataset has a globally unique identifier
        check: unique_identifier
        points: 1
        maturity: 3
      - id: FsF-F1-01MD-2
        name: The data itself has a globally unique identifier
        check: unique_data_identifier
        points: 0
        maturity: 3

  - id: FsF-F1-02MD
    name: Persistent identifiers
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F1-02MD-1
        name: The dataset has a persistent identifier
        check: persistent_identifier
        points: 0.5
        maturity: 1
      - id: FsF-F1-02MD-2
        name: The persistent identifier is registered
        check: pid_registered
        points: 0.5
        maturity: 3
      - id: FsF-F1-02MD-4
        name: The data itself has a persistent identifier
        check: persistent_data_identifier
        points: 0
        maturity: 3
      - id: FsF-F1-02MD-5
        name: The data's persistent identifier is registered
        check: data_pid_registered
        points: 0
        maturity: 3

  - id: FsF-F2-01M
    name: Core descriptive metadata
    principle: F2
    points: 2
    core_trust_seal: [R13]
    tests:
      - id: FsF-F2-01M-2
        name: The metadata is enough to cite the dataset
        check: has_properties
        with: {properties: [creators, title, identifiers, publication_date, publisher, resource_type]}
        points: 1
        maturity: 2
      - id: FsF-F2-01M-3
        name: The metadata also has a summary and keywords
        check: has_properties
        with: {properties: [creators, title, identifiers, publication_date, publisher, resource_type, summary, keywords]}
        points: 1
        maturity: 3

  - id: FsF-F3-01M
    name: The metadata points to the data
    principle: F3
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F3-01M-2
        name: The metadata says where to get the data
        check: data_link
        points: 1
        maturity: 3

  - id: FsF-F4-01M
    name: Metadata that search engines can index
    principle: F4
    points: 2
    core_trust_seal: [R13]
    tests:
      - id: FsF-F4-01M-1
        name: The landing page has metadata that search engines read
        check: search_engine_metadata
        points: 2
        maturity: 3

  - id: FsF-A1-01M
    name: Access level and conditions
    principle: A1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1-01M-1
        name: The metadata says who can get the data
        check: access_stated
        points: 1
        maturity: 3

  - id: FsF-A1-02MD
    name: Retrieval by identifier
    principle: A1
    points: 2
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1-02MD-1
        name: The identifier leads to the metadata
        check: metadata_retrievable
        points: 1
        maturity: 3
      - id: FsF-A1-02MD-2
        name: The data links deliver the data
        check: data_retrievable
        points: 1
        maturity: 3

  - id: FsF-A1.1-01MD
    name: Standard protocols
    principle: A1.1
    points: 2
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1.1-01MD-1
        name: A standard protocol leads to the metadata
        check: metadata_protocol
        points: 1
        maturity: 3
      - id: FsF-A1.1-01MD-2
        name: A standard protocol leads to the data
        check: data_protocol
        points: 1
        maturity: 3

  - id: FsF-A1.2-01MD
    name: Protocols that support authentication
    principle: A1.2
    points: 2
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1.2-01MD-1
        name: The metadata's protocol supports authentication
        check: metadata_protocol
        with: {authentication: true}
        points: 1
        maturity: 3
      - id: FsF-A1.2-01MD-2
        name: The data's protocol supports authentication
        check: data_protocol
        with: {authentication: true}
        points: 1
        maturity: 3

  - id: FsF-I1-01M
    name: Metadata in a formal language
    principle: I1
    points: 2
    core_trust_seal: [R15]
    tests:
      - id: FsF-I1-01M-1
        name: The landing page holds JSON-LD or RDFa
        check: rdf_embedded
        points: 2
        maturity: 2
      - id: FsF-I1-01M-2
        name: RDF is offered by negotiation, a typed link or SPARQL
        check: rdf_retrievable
        points: 2
        maturity: 3

  - id: FsF-I2-01M
    name: Registered vocabularies
    principle: I2
    points: 2
    core_trust_seal: [R15]
    tests:
      - id: FsF-I2-01M-2
        name: The metadata uses terms of a registered vocabulary
        check: semantic_resources
        points: 2
        maturity: 3

  - id: FsF-I3-01M
    name: References to related resources
    principle: I3
    points: 2
    core_trust_seal: [R11]
    tests:
      - id: FsF-I3-01M-1
        name: The metadata names related resources
        check: related_resources
        points: 2
        maturity: 2
      - id: FsF-I3-01M-2
        name: Related resources are given as links or identifiers
        check: related_identifiers
        points: 2
        maturity: 3

  - id: FsF-R1-01M
    name: Description of the content
    principle: R1
    points: 2
    core_trust_seal: [R11]
    tests:
      - id: FsF-R1-01M-1
        name: The resource type is stated
        check: resource_type
        with: {recognised: false}
        points: 1
        maturity: 1
      - id: FsF-R1-01M-2
        name: File size and type, or a service and its protocol, are stated
        check: delivery_described
        points: 1
        maturity: 3
      - id: FsF-R1-01M-3
        name: The measured variables are listed
        check: variables
        points: 0
        maturity: 3

  - id: FsF-R1.1-01M
    name: Licence
    principle: R1.1
    points: 1
    core_trust_seal: [R2]
    tests:
      - id: FsF-R1.1-01M-1
        name: The metadata states a licence
        check: license_stated
        points: 1
        maturity: 3

  - id: FsF-R1.2-01M
    name: Provenance
    principle: R1.2
    points: 1
    core_trust_seal: [R7]
    tests:
      - id: FsF-R1.2-01M-1
        name: The metadata says how the data came to be
        check: provenance_elements
        points: 1
        maturity: 2
      - id: FsF-R1.2-01M-2
        name: Provenance is stated with PROV-O or PAV
        check: provenance_ontology
        points: 1
        maturity: 3

  - id: FsF-R1.3-01M
    name: Community metadata standard
    principle: R1.3
    points: 1
    core_trust_seal: [R14]
    tests:
      - id: FsF-R1.3-01M-1
        name: The metadata follows a discipline's standard
        check: standard_used
        points: 1
        maturity: 3
      - id: FsF-R1.3-01M-3
        name: The metadata follows an endorsed multidisciplinary standard
        check: standard_used
        with: {kind: multidisciplinary}
        points: 1
        maturity: 1

  - id: FsF-R1.3-02D
    name: Recommended file format
    principle: R1.3
    points: 1
    core_trust_seal: [R14]
    tests:
      - id: FsF-R1.3-02D-1
        name: The data has an open, long-term or scientific format
        check: file_format
        points: 1
        maturity: 3
