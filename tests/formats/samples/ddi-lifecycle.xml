<DDIInstance xmlns="ddi:instance:3_2" xmlns:r="ddi:reusable:3_2" xmlns:s="ddi:studyunit:3_2" xmlns:a="ddi:archive:3_2"
  xmlns:l="ddi:logicalproduct:3_2" xmlns:pi="ddi:physicalinstance:3_2">
  <r:Citation><r:Title><r:String>The documentation</r:String></r:Title></r:Citation>
  <s:StudyUnit>
    <r:Citation><r:Title><r:String xml:lang="fr">Températures du Léman</r:String></r:Title>
      <r:Creator><r:CreatorReference><r:ID>lab</r:ID></r:CreatorReference></r:Creator>
      <r:PublicationDate><r:SimpleDate>2021</r:SimpleDate></r:PublicationDate></r:Citation>
    <l:Variable><l:VariableName><r:String>depth</r:String></l:VariableName></l:Variable>
    <pi:PhysicalInstance><pi:DataFileIdentification>
      <pi:DataFileURI>https://example.org/lake.csv</pi:DataFileURI></pi:DataFileIdentification></pi:PhysicalInstance>
    <a:Organization><r:ID>lab</r:ID><a:OrganizationIdentification>
      <a:OrganizationName><r:String>Lake Lab</r:String></a:OrganizationName></a:OrganizationIdentification></a:Organization>
  </s:StudyUnit>
</DDIInstance>
