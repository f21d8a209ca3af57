<lidoWrap xmlns="http://www.lido-schema.org" xmlns:lido="http://www.lido-schema.org"><lido>
  <descriptiveMetadata xml:lang="fr">
    <objectIdentificationWrap><titleWrap><titleSet><appellationValue>Températures du Léman</appellationValue></titleSet></titleWrap></objectIdentificationWrap>
    <eventWrap><eventSet><event><eventActor><actorInRole><actor>
      <nameActorSet><appellationValue>Lake Lab</appellationValue></nameActorSet></actor></actorInRole></eventActor></event></eventSet></eventWrap>
  </descriptiveMetadata>
  <administrativeMetadata><resourceWrap><resourceSet>
    <resourceRepresentation lido:type="image_thumb"><linkResource>https://example.org/small.jpg</linkResource></resourceRepresentation>
    <resourceRepresentation lido:type="image_master"><linkResource lido:formatResource="image/tiff">https://example.org/lake.tif</linkResource></resourceRepresentation>
  </resourceSet></resourceWrap></administrativeMetadata>
</lido></lidoWrap>
