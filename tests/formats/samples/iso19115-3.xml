<mdb:MD_Metadata xmlns:mdb="http://standards.iso.org/iso/19115/-3/mdb/2.0" xmlns="http://standards.iso.org/iso/19115/-3/cit/2.0"
  xmlns:mri="http://standards.iso.org/iso/19115/-3/mri/1.0" xmlns:mco="http://standards.iso.org/iso/19115/-3/mco/1.0"
  xmlns:gco="http://standards.iso.org/iso/19115/-3/gco/1.0">
  <mdb:identificationInfo><mri:MD_DataIdentification>
    <mri:citation><CI_Citation><title><gco:CharacterString>Températures du Léman</gco:CharacterString></title>
      <citedResponsibleParty><CI_Responsibility><role><CI_RoleCode codeListValue="author"/></role>
        <party><CI_Organisation><name><gco:CharacterString>Lake Lab</gco:CharacterString></name>
          <individual><CI_Individual><name><gco:CharacterString>Carberry, Josiah</gco:CharacterString></name></CI_Individual></individual>
        </CI_Organisation></party></CI_Responsibility></citedResponsibleParty></CI_Citation></mri:citation>
    <mri:resourceConstraints><mco:MD_LegalConstraints><mco:reference><CI_Citation>
      <title><gco:CharacterString>CC BY 4.0</gco:CharacterString></title>
    </CI_Citation></mco:reference></mco:MD_LegalConstraints></mri:resourceConstraints>
    <mri:associatedResource><mri:MD_AssociatedResource>
      <mri:associationType><mri:DS_AssociationTypeCode codeListValue="largerWorkCitation"/></mri:associationType>
      <mri:metadataReference uuidref="lakes"/></mri:MD_AssociatedResource></mri:associatedResource>
  </mri:MD_DataIdentification></mdb:identificationInfo>
</mdb:MD_Metadata>
