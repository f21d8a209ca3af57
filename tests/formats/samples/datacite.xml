<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4/metadata.xsd">
  <identifier identifierType="DOI">10.5072/lake</identifier>
  <creators><creator><creatorName>Carberry, Josiah</creatorName>
    <nameIdentifier nameIdentifierScheme="ORCID">0000-0002-1825-0097</nameIdentifier></creator></creators>
  <titles><title titleType="Subtitle">Hourly</title><title>Températures du Léman</title></titles>
  <publisher>Lake Archive</publisher>
  <publicationYear>2021</publicationYear>
  <resourceType resourceTypeGeneral="Dataset">Profiles</resourceType>
  <subjects><subject>lakes; heat</subject>
    <subject valueURI="http://vocab.example.org/limnology">Water, fresh</subject></subjects>
  <contributors><contributor contributorType="DataCurator"><contributorName>Lake Lab</contributorName></contributor></contributors>
  <dates><date dateType="Issued">2021-03-04</date><date dateType="Available">2030-01-01</date>
    <date dateType="Collected">2020-01-01/2020-12-31</date></dates>
  <relatedIdentifiers><relatedIdentifier relationType="IsDerivedFrom">10.5072/raw</relatedIdentifier></relatedIdentifiers>
  <rightsList><rights rightsURI="https://creativecommons.org/licenses/by/4.0/"/>
    <rights rightsURI="info:eu-repo/semantics/embargoedAccess"/></rightsList>
  <descriptions><description descriptionType="Methods">Thermistor chain</description>
    <description descriptionType="Abstract">Profiles<br/>by depth.</description></descriptions>
  <geoLocations><geoLocation><geoLocationPoint>
    <pointLongitude>6.5</pointLongitude><pointLatitude>46.4</pointLatitude></geoLocationPoint></geoLocation></geoLocations>
</resource>
