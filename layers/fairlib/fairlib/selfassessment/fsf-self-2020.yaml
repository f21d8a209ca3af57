format: 1
id: fsf-self-2020
version: "1"
title: FAIR self-assessment before deposit
specification: https://doi.org/10.5281/zenodo.3678715
introduction: >-
  Answer for one dataset, as it will be once it is deposited. Metadata is the description that you enter in the
  repository's form, together with any documentation file that software can read. Skip what you do not know: the
  result will list it as open.
questions:
  - id: unique_identifier
    principle: F
    metric: FsF-F1-01D
    text: Will the dataset have an identifier that nothing else in the world has?
    help: A DOI, a Handle, a web address and a UUID are all unique. A file name or a project's own number is not.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: Deposit the dataset in a repository, which gives it an identifier. re3data.org lists them by subject.

  - id: persistent_identifier
    principle: F
    metric: FsF-F1-02D
    text: Will it have a persistent identifier?
    help: >-
      A persistent identifier, such as a DOI, a Handle or an ARK, keeps leading to the dataset after it has moved.
      An ordinary web address does not.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: >-
          Choose a repository that registers DOIs or Handles. Many let you reserve one, so that you can cite it in
          your paper before the data is published.

  - id: core_metadata
    principle: F
    metric: FsF-F2-01M
    text: How much of what is needed to find and cite the dataset does the metadata give?
    help: That is its creators, title, identifier, publisher and publication date, and a summary or keywords.
    choices:
      - {id: all, label: All of it, credit: 1}
      - id: some
        label: Some of it
        credit: 0.5
        advice: >-
          Add whichever is missing of creators, title, identifier, publisher, publication date and summary. Use the
          words that someone outside your group would search for.
      - id: none
        label: None of it
        advice: >-
          Name the creators, with their ORCID iDs, and write a title, a short summary and keywords. The repository
          usually adds the identifier, the publisher and the date.

  - id: data_link
    principle: F
    metric: FsF-F3-01M
    text: Does the metadata point to the data itself?
    help: >-
      Someone who has only the description should be able to get from it to the files, by their identifier or their
      download address.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: Upload the files to the record that describes them, or add their identifiers or addresses to it.

  - id: searchable
    principle: F
    metric: FsF-F4-01M
    text: How will search services get the metadata?
    help: >-
      This is the repository's work, so look in its documentation or ask it. A repository that issues DataCite DOIs
      sends the metadata to a registry.
    multiple: true
    choices:
      - {id: registry, label: "From a general, disciplinary or institutional registry", credit: 0.5}
      - {id: page, label: "From structured data, such as schema.org, in the dataset's web page", credit: 0.5}
      - {id: none, label: In neither way, exclusive: true}
    advice: >-
      Prefer a repository that both passes its metadata to a registry and embeds it in each dataset's page, or ask
      yours to add what it lacks.

  - id: access_stated
    principle: A
    metric: FsF-A1-01M
    text: Does the metadata say who can get the data?
    help: >-
      FAIR data need not be open, and a restriction costs no points. What counts is that the level of access is
      stated. A licence is a different thing: it says what people may do with data that they have.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: State in the metadata whether the data is public, embargoed, restricted or closed.

  - id: access_level
    when: {question: access_stated, choices: ["yes"]}
    text: Which level of access does it state?
    help: Choose the level that holds on the day of deposit. If files differ, answer for the main data.
    choices:
      - {id: public, label: "Public: anyone can download the data", credit: 1}
      - {id: embargoed, label: "Embargoed: the data becomes public later", credit: 1}
      - {id: restricted, label: "Restricted: only some people can get the data, or only with permission", credit: 1}
      - {id: closed, label: "Closed: only the metadata is available", credit: 1}
      - id: other
        label: None of these
        credit: 0.5
        advice: Pick the nearest of public, embargoed, restricted and closed, and explain the details beside it.

  - id: embargo_date
    when: {question: access_level, choices: [embargoed]}
    text: Does the metadata give the date on which the embargo ends?
    help: It should be a calendar date. "After publication of the paper" tells nobody when to come back.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        credit: 0.5
        advice: Enter the date on which the data becomes public. Most repositories let you change it later.

  - id: access_conditions
    when: {question: access_level, choices: [restricted]}
    text: Does the metadata explain how to get access?
    help: For instance who is eligible, whom to contact, and which agreement has to be signed.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        credit: 0.5
        advice: Say who may apply and how. Give an office's address, which outlasts a person's.

  - id: preservation
    principle: A
    metric: FsF-A2-01M
    text: Has the repository promised to keep the metadata available if the data is withdrawn or lost?
    help: >-
      Look in its preservation or withdrawal policy. The page that remains is often called a tombstone; it keeps
      citations from leading nowhere.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: Ask the repository for its preservation policy, or choose one that is certified, as by CoreTrustSeal.

  - id: vocabularies
    principle: I
    metric: FsF-I1-01M
    text: Does the metadata use shared vocabularies, such as a thesaurus, a taxonomy or an ontology?
    help: >-
      Their terms have identifiers, so software can tell that two datasets mean the same thing. MeSH, AGROVOC and the
      Gene Ontology are examples. Linked data is metadata published as RDF, for instance in JSON-LD or Turtle.
    multiple: true
    choices:
      - {id: terms, label: "Yes, the metadata holds terms from them", credit: 1}
      - {id: linked_data, label: "Yes, the metadata is published as linked data that uses them", credit: 1}
      - id: none
        label: "No"
        exclusive: true
        advice: >-
          Take keywords and variable names from a vocabulary of your field, and give each term's identifier.
          BARTOC.org and FAIRsharing.org list vocabularies.

  - id: references
    principle: I
    metric: FsF-I3-01M
    text: Does the metadata link to related things, and say how each is related?
    help: >-
      For instance "is derived from" a source dataset, "is supplement to" a paper or "is new version of" an earlier
      deposit. A link that does not name the relation is not enough.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: Add the identifiers of related papers, source data, software and versions, each with its relation.

  - id: community_standard
    principle: R
    metric: FsF-R1-01M
    text: Does the metadata follow a standard of your research community?
    help: >-
      Examples are DDI in the social sciences, ISO 19115 for geographic data, and Darwin Core or EML for
      biodiversity. General ones, such as Dublin Core and DataCite, do not count here.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: >-
          Find your field's standard in the RDA Metadata Standards Catalog. Use a repository that supports it, or
          deposit a metadata file in that standard beside the data.
      - id: unavailable
        label: I know of none in my field
        applicable: false
        advice: >-
          Check the RDA Metadata Standards Catalog. If it has nothing for your field, describe the methods and the
          variables in a README file.

  - id: content_description
    principle: R
    metric: FsF-R1-02M
    text: Does what the metadata says about the content match the files?
    help: Open the files that you will deposit, and compare their variables, structure, formats and sizes.
    choices:
      - {id: fully, label: It matches fully, credit: 1}
      - id: partly
        label: It matches in part
        credit: 0.5
        advice: Correct the description where it differs from the final files, starting with variables and units.
      - id: "no"
        label: It does not match
        advice: Write the description again from the final files. A wrong one misleads more than none at all.
      - id: not_described
        label: The metadata does not describe the content
        advice: List each file with its format and size, and each variable with its meaning and unit.

  - id: license
    principle: R
    metric: FsF-R1.1-01M
    text: Does the metadata state a licence for reusing the data?
    help: >-
      Without one, others cannot know what they may do, even with public data. Terms of your own count, but a
      standard licence, such as CC BY 4.0 or CC0, is understood by people and by software.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: >-
          Agree on a licence with whoever holds the rights, and give its address, such as
          https://creativecommons.org/licenses/by/4.0/.
      - {id: not_applicable, label: No licence can apply to this data, applicable: false}

  - id: file_format
    principle: R
    metric: FsF-R1.3-01D
    text: Is the data in a standard file format that your community accepts?
    help: >-
      Examples are CSV for tables, NetCDF for arrays and GeoTIFF for maps. Many repositories publish a list of the
      formats that they prefer.
    choices:
      - {id: "yes", label: "Yes", credit: 1}
      - id: "no"
        label: "No"
        advice: Export a copy in an open, documented format, and deposit it beside the original.
