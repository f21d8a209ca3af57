<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc>
  <titleStmt><title>Températures du Léman</title>
    <author ref="https://orcid.org/0000-0002-1825-0097"><persName><forename>Josiah</forename><surname>Carberry</surname></persName></author></titleStmt>
  <publicationStmt><publisher>Lake Archive</publisher><date when="2021-03-04"/>
    <availability status="free"><licence target="https://creativecommons.org/licenses/by/4.0/"/></availability></publicationStmt>
</fileDesc></teiHeader></TEI>
