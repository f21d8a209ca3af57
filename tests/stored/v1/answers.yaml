# FAIR self-assessment before deposit
format: 1
dataset: "Temperature profiles of Example Lake, 2024"
answers:

  # Will the dataset have an identifier that nothing else in the world has?
  # A DOI, a Handle, a web address and a UUID are all unique. A file name or a project's own number is not.
  # - yes: Yes
  # - no: No
  unique_identifier:

  # Will it have a persistent identifier?
  # A persistent identifier, such as a DOI, a Handle or an ARK, keeps leading to the dataset after it has moved. An ordinary web address does not.
  # - yes: Yes
  # - no: No
  persistent_identifier:

  # How much of what is needed to find and cite the dataset does the metadata give?
  # That is its creators, title, identifier, publisher and publication date, and a summary or keywords.
  # - all: All of it
  # - some: Some of it
  # - none: None of it
  core_metadata:

  # Does the metadata point to the data itself?
  # Someone who has only the description should be able to get from it to the files, by their identifier or their download address.
  # - yes: Yes
  # - no: No
  data_link:

  # How will search services get the metadata? (Several can apply: [a, b].)
  # This is the repository's work, so look in its documentation or ask it. A repository that issues DataCite DOIs sends the metadata to a registry.
  # - registry: From a general, disciplinary or institutional registry
  # - page: From structured data, such as schema.org, in the dataset's web page
  # - none: In neither way
  searchable:

  # Does the metadata say who can get the data?
  # FAIR data need not be open, and a restriction costs no points. What counts is that the level of access is stated. A licence is a different thing: it says what people may do with data that they have.
  # - yes: Yes
  # - no: No
  access_stated:

  # Only if access_stated is yes:
  # Which level of access does it state?
  # Choose the level that holds on the day of deposit. If files differ, answer for the main data.
  # - public: Public: anyone can download the data
  # - embargoed: Embargoed: the data becomes public later
  # - restricted: Restricted: only some people can get the data, or only with permission
  # - closed: Closed: only the metadata is available
  # - other: None of these
  access_level:

  # Only if access_level is embargoed:
  # Does the metadata give the date on which the embargo ends?
  # It should be a calendar date. "After publication of the paper" tells nobody when to come back.
  # - yes: Yes
  # - no: No
  embargo_date:

  # Only if access_level is restricted:
  # Does the metadata explain how to get access?
  # For instance who is eligible, whom to contact, and which agreement has to be signed.
  # - yes: Yes
  # - no: No
  access_conditions:

  # Has the repository promised to keep the metadata available if the data is withdrawn or lost?
  # Look in its preservation or withdrawal policy. The page that remains is often called a tombstone; it keeps citations from leading nowhere.
  # - yes: Yes
  # - no: No
  preservation:

  # Does the metadata use shared vocabularies, such as a thesaurus, a taxonomy or an ontology? (Several can apply: [a, b].)
  # Their terms have identifiers, so software can tell that two datasets mean the same thing. MeSH, AGROVOC and the Gene Ontology are examples. Linked data is metadata published as RDF, for instance in JSON-LD or Turtle.
  # - terms: Yes, the metadata holds terms from them
  # - linked_data: Yes, the metadata is published as linked data that uses them
  # - none: No
  vocabularies:

  # Does the metadata link to related things, and say how each is related?
  # For instance "is derived from" a source dataset, "is supplement to" a paper or "is new version of" an earlier deposit. A link that does not name the relation is not enough.
  # - yes: Yes
  # - no: No
  references:

  # Does the metadata follow a standard of your research community?
  # Examples are DDI in the social sciences, ISO 19115 for geographic data, and Darwin Core or EML for biodiversity. General ones, such as Dublin Core and DataCite, do not count here.
  # - yes: Yes
  # - no: No
  # - unavailable: I know of none in my field
  community_standard:

  # Does what the metadata says about the content match the files?
  # Open the files that you will deposit, and compare their variables, structure, formats and sizes.
  # - fully: It matches fully
  # - partly: It matches in part
  # - no: It does not match
  # - not_described: The metadata does not describe the content
  content_description:

  # Does the metadata state a licence for reusing the data?
  # Without one, others cannot know what they may do, even with public data. Terms of your own count, but a standard licence, such as CC BY 4.0 or CC0, is understood by people and by software.
  # - yes: Yes
  # - no: No
  # - not_applicable: No licence can apply to this data
  license:

  # Is the data in a standard file format that your community accepts?
  # Examples are CSV for tables, NetCDF for arrays and GeoTIFF for maps. Many repositories publish a list of the formats that they prefer.
  # - yes: Yes
  # - no: No
  file_format:

# From an automated assessment. An answer above stands over these.
prefill:
  assessment: "f4d7f368c38f66004df8b60944231b57"
  identifier: "https://doi.org/10.5072/lake-profiles"
  metric_set: "fsf-0.8"
  assessed_on: "2026-12-20"
  answers:
    unique_identifier: ["yes"]
    persistent_identifier: ["yes"]
    core_metadata: ["all"]
    data_link: ["yes"]
    searchable: ["registry", "page"]
    access_stated: ["no"]
    vocabularies: ["none"]
    references: ["no"]
    license: ["no"]
    file_format: ["yes"]
