format: 1
id: fsf-0.5
name: FAIRsFAIR data object metrics 0.5
specification: https://doi.org/10.5281/zenodo.6461229
description: The earlier FAIRsFAIR metrics, which also compare the data files with what the metadata says of them.
metrics:
  - id: FsF-F1-01D
    name: Globally unique identifier
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F1-01D-1
        name: The identifier is unique and resolves
        check: identifier_resolves
        points: 1
        maturity: 3
      - id: FsF-F1-01D-2
        name: An identifier that cannot resolve is a UUID or a hash
        check: uuid_or_hash
        points: 0.5
        maturity: 1

  - id: FsF-F1-02D
    name: Persistent identifier
    principle: F1
    points: 1
    core_trust_seal: [R13]
    tests:
      - id: FsF-F1-02D-1
        name: The dataset has a persistent identifier
        check: persistent_identifier
        points: 0.5
        maturity: 1
      - id: FsF-F1-02D-2
        name: The persistent identifier resolves
        check: pid_resolves
        points: 0.5
        maturity: 3

  - id: FsF-F2-01M
    name: Core descriptive metadata
    principle: F2
    points: 2
    core_trust_seal: [R13]
    tests:
      - id: FsF-F2-01M-1
        name: Metadata is offered by a common web method
        check: metadata_offered
        points: 0.5
        maturity: 1
      - id: FsF-F2-01M-2
        name: The metadata is enough to cite the dataset
        check: has_properties
        with: {properties: [creators, title, identifiers, publication_date, publisher, resource_type]}
        points: 0.5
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
      - id: FsF-F3-01M-1
        name: A file name, size or type is stated
        check: file_details
        points: 0.5
        maturity: 1
      - id: FsF-F3-01M-2
        name: The metadata says where to get the data
        check: data_link
        points: 0.5
        maturity: 3

  - id: FsF-F4-01M
    name: Metadata that machines can find
    principle: F4
    points: 2
    core_trust_seal: [R13]
    tests:
      - id: FsF-F4-01M-1
        name: The landing page has metadata that search engines read
        check: search_engine_metadata
        points: 1
        maturity: 3
      - id: FsF-F4-01M-2
        name: The dataset is registered with DataCite
        check: in_datacite
        points: 1
        maturity: 2

  - id: FsF-A1-01M
    name: Access level and conditions
    principle: A1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1-01M-1
        name: The metadata says who can get the data
        check: access_stated
        points: 0.5
        maturity: 1
      - id: FsF-A1-01M-2
        name: The access level is machine-readable
        check: access_machine_readable
        points: 1
        maturity: 3
      - id: FsF-A1-01M-3
        name: The access level is a standard term in words
        check: access_standard_term
        points: 1
        maturity: 2

  - id: FsF-A1-02M
    name: Standard protocol for the metadata
    principle: A1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1-02M-1
        name: A standard protocol leads to the landing page
        check: metadata_protocol
        points: 1
        maturity: 3

  - id: FsF-A1-03D
    name: Standard protocol for the data
    principle: A1
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FsF-A1-03D-1
        name: A working link leads to the data by a standard protocol
        check: data_link_resolves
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
        points: 1
        maturity: 2
      - id: FsF-I1-01M-2
        name: RDF is offered by negotiation, a typed link or SPARQL
        check: rdf_retrievable
        points: 1
        maturity: 3

  - id: FsF-I2-01M
    name: Semantic resources
    principle: I2
    points: 1
    core_trust_seal: [R15]
    tests:
      - id: FsF-I2-01M-1
        name: The metadata uses namespaces
        check: namespaces_declared
        points: 0
        maturity: 1
      - id: FsF-I2-01M-2
        name: The metadata uses terms of a registered vocabulary
        check: semantic_resources
        points: 1
        maturity: 3

  - id: FsF-I3-01M
    name: References to related resources
    principle: I3
    points: 1
    core_trust_seal: [R11]
    tests:
      - id: FsF-I3-01M-1
        name: The metadata names related resources
        check: related_resources
        points: 1
        maturity: 2
      - id: FsF-I3-01M-2
        name: Related resources are given as links or identifiers
        check: related_identifiers
        points: 1
        maturity: 3

  - id: FsF-R1-01MD
    name: Description of the content
    principle: R1
    points: 4
    core_trust_seal: [R11]
    tests:
      - id: FsF-R1-01MD-1
        name: Something is said of the content
        check: minimal_content
        points: 1
        maturity: 1
      - id: FsF-R1-01MD-1a
        name: The resource type is stated
        check: resource_type
        points: 0
      - id: FsF-R1-01MD-1b
        name: The content is linked
        check: data_link
        points: 0
      - id: FsF-R1-01MD-2
        name: The content is described in a way that can be verified
        check: content_described
        points: 1
        maturity: 2
      - id: FsF-R1-01MD-2a
        name: File size and type are stated
        check: size_and_type
        points: 0
      - id: FsF-R1-01MD-2b
        name: The measured variables are listed
        check: variables
        points: 0
      - id: FsF-R1-01MD-2c
        name: A data service and its protocol are stated
        check: data_service
        points: 0
      - id: FsF-R1-01MD-3
        name: The data has the stated type and size, or protocol
        check: content_matches
        points: 1
        maturity: 3
      - id: FsF-R1-01MD-4
        name: The data holds the stated variables
        check: variables_match
        points: 1
        maturity: 3

  - id: FsF-R1.1-01M
    name: Licence
    principle: R1.1
    points: 2
    core_trust_seal: [R2]
    tests:
      - id: FsF-R1.1-01M-1
        name: The metadata states a licence
        check: license_stated
        points: 1
        maturity: 1
      - id: FsF-R1.1-01M-2
        name: The licence is a recognised one
        check: license_recognised
        points: 1
        maturity: 3

  - id: FsF-R1.2-01M
    name: Provenance
    principle: R1.2
    points: 2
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
        name: The metadata or a metadata service follows a discipline's standard
        check: standard_offered
        points: 1
        maturity: 3
      - id: FsF-R1.3-01M-2
        name: re3data lists a discipline's standard for the repository
        check: standard_in_re3data
        points: 1
        maturity: 2
      - id: FsF-R1.3-01M-3
        name: An endorsed multidisciplinary standard is used or listed
        check: standard_anywhere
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
      - id: FsF-R1.3-02D-1a
        name: The format is open
        check: file_format
        with: {qualities: [open]}
        points: 0
        maturity: 1
      - id: FsF-R1.3-02D-1b
        name: The format suits long-term preservation
        check: file_format
        with: {qualities: [long_term]}
        points: 0
        maturity: 2
      - id: FsF-R1.3-02D-1c
        name: The format is a scientific one
        check: file_format
        with: {qualities: [scientific]}
        points: 0
        maturity: 3
