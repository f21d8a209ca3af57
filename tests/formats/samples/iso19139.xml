<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"
  xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:xlink="http://www.w3.org/1999/xlink">
  <contact><CI_ResponsibleParty id="author">
    <individualName><gmx:Anchor xlink:href="https://orcid.org/0000-0002-1825-0097">Carberry, Josiah</gmx:Anchor></individualName>
    <role><CI_RoleCode codeListValue="author"> Auteur </CI_RoleCode></role></CI_ResponsibleParty></contact>
  <identificationInfo><MD_DataIdentification>
    <citation><CI_Citation>
      <title><gco:CharacterString>Températures du Léman</gco:CharacterString>
        <PT_FreeText><textGroup><LocalisedCharacterString>Lake temperatures</LocalisedCharacterString></textGroup></PT_FreeText></title>
      <date><CI_Date><date><gco:Date>2022-01-01</gco:Date></date>
        <dateType><CI_DateTypeCode codeListValue="revision"/></dateType></CI_Date></date>
      <date><CI_Date><date><gco:Date>2021-03-04</gco:Date></date>
        <dateType><CI_DateTypeCode codeListValue="http://example.org/codes#CI_DateTypeCode_publication"/></dateType></CI_Date></date>
      <citedResponsibleParty xlink:href="#author"/>
      <citedResponsibleParty><CI_ResponsibleParty>
        <organisationName><gco:CharacterString>Lake Archive</gco:CharacterString></organisationName>
        <role><CI_RoleCode codeListValue="publisher"/></role></CI_ResponsibleParty></citedResponsibleParty>
    </CI_Citation></citation>
    <descriptiveKeywords><MD_Keywords>
      <keyword><gmx:Anchor xlink:href="http://vocab.example.org/limnology">lakes</gmx:Anchor></keyword></MD_Keywords></descriptiveKeywords>
    <resourceConstraints><MD_LegalConstraints>
      <accessConstraints><MD_RestrictionCode codeListValue="otherRestrictions"/></accessConstraints>
      <otherConstraints><gco:CharacterString>No limitations</gco:CharacterString></otherConstraints></MD_LegalConstraints></resourceConstraints>
    <resourceConstraints><MD_LegalConstraints>
      <useLimitation><gco:CharacterString>CC BY 4.0</gco:CharacterString></useLimitation></MD_LegalConstraints></resourceConstraints>
  </MD_DataIdentification></identificationInfo>
  <distributionInfo><MD_Distribution>
    <distributionFormat><MD_Format><name><gco:CharacterString>text/csv</gco:CharacterString></name></MD_Format></distributionFormat>
    <transferOptions><MD_DigitalTransferOptions><transferSize><gco:Real>1.5</gco:Real></transferSize>
      <onLine><CI_OnlineResource><linkage><URL>https://example.org/get?id=1&amp;copy=2</URL></linkage>
        <function><CI_OnLineFunctionCode codeListValue="download"/></function></CI_OnlineResource></onLine>
    </MD_DigitalTransferOptions></transferOptions>
    <transferOptions><MD_DigitalTransferOptions>
      <onLine><CI_OnlineResource><linkage><URL>https://example.org/readme.txt</URL></linkage>
        <function><CI_OnLineFunctionCode codeListValue="information"/></function></CI_OnlineResource></onLine>
      <onLine><CI_OnlineResource><linkage><URL>https://example.org/ows</URL></linkage>
        <protocol><gco:CharacterString>OGC:WMS-1.3.0-http-get-map</gco:CharacterString></protocol>
        <function><CI_OnLineFunctionCode codeListValue="browsing"/></function></CI_OnlineResource></onLine>
    </MD_DigitalTransferOptions></transferOptions>
  </MD_Distribution></distributionInfo>
  <dataQualityInfo><DQ_DataQuality><lineage><LI_Lineage>
    <statement><gco:CharacterString>Thermistor chain</gco:CharacterString></statement>
  </LI_Lineage></lineage></DQ_DataQuality></dataQualityInfo>
</MD_Metadata>
