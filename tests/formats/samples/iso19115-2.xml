<gmi:MI_Metadata xmlns:gmi="http://www.isotc211.org/2005/gmi" xmlns="http://www.isotc211.org/2005/gmd"
  xmlns:gco="http://www.isotc211.org/2005/gco">
  <identificationInfo><MD_DataIdentification><citation><CI_Citation>
    <title><gco:CharacterString>Températures du Léman</gco:CharacterString></title>
  </CI_Citation></citation></MD_DataIdentification></identificationInfo>
  <contentInfo><gmi:MI_CoverageDescription><dimension><MD_Band><sequenceIdentifier><gco:MemberName>
    <gco:aName><gco:CharacterString>depth</gco:CharacterString></gco:aName>
  </gco:MemberName></sequenceIdentifier></MD_Band></dimension></gmi:MI_CoverageDescription></contentInfo>
  <gmi:acquisitionInformation><gmi:MI_AcquisitionInformation><gmi:instrument><gmi:MI_Instrument><gmi:identifier>
    <MD_Identifier><code><gco:CharacterString>Thermistor chain</gco:CharacterString></code></MD_Identifier>
  </gmi:identifier></gmi:MI_Instrument></gmi:instrument></gmi:MI_AcquisitionInformation></gmi:acquisitionInformation>
</gmi:MI_Metadata>
