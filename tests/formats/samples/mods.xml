<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink">
  <titleInfo type="translated"><title>Lake temperatures</title></titleInfo>
  <titleInfo><title>Températures du Léman</title></titleInfo>
  <name><namePart type="given">Josiah</namePart><namePart type="family">Carberry</namePart>
    <role><roleTerm type="code">aut</roleTerm></role></name>
  <name><namePart>Lake Lab</namePart><role><roleTerm type="text">sponsor</roleTerm></role></name>
  <originInfo><dateIssued>[ca. 2021]</dateIssued></originInfo>
  <accessCondition type="restriction on access">open access</accessCondition>
  <accessCondition type="use and reproduction" xlink:href="https://creativecommons.org/licenses/by/4.0/"/>
  <location><url access="raw object">https://example.org/lake.csv</url><url access="preview">https://example.org/lake.tif</url></location>
  <relatedItem type="host"><titleInfo><title>Lakes</title></titleInfo></relatedItem>
</mods>
