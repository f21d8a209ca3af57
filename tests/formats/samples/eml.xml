<eml:eml xmlns:eml="https://eml.ecoinformatics.org/eml-2.2.0" packageId="doi:10.5072/lake">
  <access><allow><principal>public</principal><permission>read</permission></allow></access>
  <dataset>
    <title>Températures du Léman<value xml:lang="en">Lake temperatures</value></title>
    <creator><references>jc</references></creator>
    <abstract><para>Profiles of H<subscript>2</subscript>O.</para><para>By depth.</para></abstract>
    <licensed><identifier>CC-BY-4.0</identifier></licensed>
    <distribution><online><url function="information">https://example.org/record/1</url></online></distribution>
    <contact id="jc"><individualName><givenName>Josiah</givenName><surName>Carberry</surName></individualName>
      <userId directory="https://orcid.org">0000-0002-1825-0097</userId></contact>
    <dataTable>
      <physical><objectName>lake.csv</objectName><size unit="byte">2048</size>
        <dataFormat><textFormat><simpleDelimited><fieldDelimiter>,</fieldDelimiter></simpleDelimited></textFormat></dataFormat>
        <distribution><online><url>https://example.org/lake.csv</url></online></distribution></physical>
      <attributeList><attribute><attributeName>depth</attributeName>
        <annotation><valueURI>http://vocab.example.org/depth</valueURI></annotation></attribute></attributeList>
    </dataTable>
  </dataset>
</eml:eml>
