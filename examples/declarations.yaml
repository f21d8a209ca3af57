# What a harvest of exemplary.har cannot find out. docs/declarations.md lists every key.
identifier_policy: https://data.example.org/policies/identifiers
preservation_policy: https://data.example.org/policies/preservation
search_results:
  - https://search.example.com/?q=example+lake
vocabularies:
  - http://purl.obolibrary.org/obo/ENVO_00000020
metadata_license: https://creativecommons.org/publicdomain/zero/1.0/
citation_vocabulary: http://purl.org/dc/terms/
certification: # signed by the key of authority.pem
  dataset: https://doi.org/10.5072/lake-exemplary
  standard: https://eml.ecoinformatics.org/eml-2.2.0
  signature: ap544JKiD7l+EG8E9b3WJ0ctEydwwri487TDyigoobz+DpcyA1/7Bjnk8/XyvtKsQcUewh9EYYIZ1+MwYRwgBQ==
