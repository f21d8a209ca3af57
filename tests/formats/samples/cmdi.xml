<CMD xmlns="http://www.clarin.eu/cmd/1">
  <Header><MdSelfLink>hdl:20.500.1/1</MdSelfLink></Header>
  <Resources><ResourceProxyList>
    <ResourceProxy><ResourceType mimetype="text/csv">Resource</ResourceType><ResourceRef>https://example.org/lake.csv</ResourceRef></ResourceProxy>
    <ResourceProxy><ResourceType>SearchPage</ResourceType><ResourceRef>https://example.org/search</ResourceRef></ResourceProxy>
  </ResourceProxyList></Resources>
  <Components><Profile><Title>Températures du Léman</Title>
    <Author><lastName>Carberry</lastName><firstName>Josiah</firstName></Author><Licence>CC BY 4.0</Licence></Profile></Components>
</CMD>
