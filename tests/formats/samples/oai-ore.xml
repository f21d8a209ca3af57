<entry xmlns="http://www.w3.org/2005/Atom" xmlns:o="http://www.openarchives.org/ore/atom/"
  xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/">
  <title>Températures du Léman</title>
  <author><name>Lake Lab</name></author>
  <link rel="http://www.openarchives.org/ore/terms/aggregates" href="https://example.org/lake.csv" type="text/csv" length="2048"/>
  <link rel="http://www.openarchives.org/ore/terms/aggregates" href="https://example.org/license.txt"/>
  <o:triples><rdf:Description rdf:about="https://example.org/license.txt">
    <dcterms:description>LICENSE</dcterms:description></rdf:Description></o:triples>
</entry>
