<doi_records><doi_record><crossref xmlns="http://www.crossref.org/xschema/1.1"><database>
  <database_metadata><titles><title>All lakes</title></titles>
    <publisher><publisher_name>Lake Archive</publisher_name></publisher></database_metadata>
  <dataset>
    <contributors><person_name contributor_role="author"><given_name>Josiah</given_name><surname>Carberry</surname>
      <ORCID>http://orcid.org/0000-0002-1825-0097</ORCID></person_name></contributors>
    <titles><title>Températures du Léman</title></titles>
    <database_date><publication_date><month>3</month><year>2021</year></publication_date></database_date>
    <program><license_ref>https://creativecommons.org/licenses/by/4.0/</license_ref></program>
    <doi_data><doi>10.5072/lake</doi></doi_data>
  </dataset>
</database></crossref></doi_record></doi_records>
