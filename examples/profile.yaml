# A community profile. Try it: fairgauge metrics examples/profile.yaml
id: example-limnology
name: Example profile for lake data
extends: fsf-0.8
without: [FsF-A1.2-01MD]
metrics:
  - use: fsf-0.8/FsF-R1.1-01M # a bundled metric, with more weight
    points: 3
  - id: lake-description
    name: What a limnologist needs
    principle: R1.3
    tests:
      - id: lake-coverage
        name: The place, the period and the variables are stated
        check: has_properties
        with: {properties: [spatial, temporal, variables]}
        points: 2
      - id: lake-licence
        name: The licence is CC BY 4.0 or CC0
        check: license_recognised
        with: {licenses: [CC-BY-4.0, CC0-1.0]}
      - id: lake-standard
        name: The metadata is offered as EML
        check: standard_used
        with: {standards: [eml]}
      - id: lake-vocabulary
        name: The habitat is a term of ENVO
        check: semantic_resources
        with: {vocabularies: ["http://purl.obolibrary.org/obo/ENVO_"]}
        advice: Name the habitat with a term of the Environment Ontology.
