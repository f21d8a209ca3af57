<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>Températures du Léman</dc:title>
  <dc:creator>Carberry, Josiah</dc:creator>
  <dc:publisher>Lake Archive</dc:publisher>
  <dc:date>info:eu-repo/date/embargoEnd/2030-01-01</dc:date>
  <dc:date>2024-05-06T10:00:00Z</dc:date>
  <dc:date>2021-03-04</dc:date>
  <dc:identifier>https://example.org/record/1</dc:identifier>
  <dc:identifier>https://example.org/lake.csv</dc:identifier>
  <dc:relation>info:eu-repo/semantics/altIdentifier/doi/10.5072/lake</dc:relation>
  <dc:source>10.5072/raw</dc:source>
  <dc:rights>CC BY 4.0</dc:rights>
</oai_dc:dc>
