<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/">
  <Entry_ID><Short_Name>lake</Short_Name><Version>2</Version></Entry_ID>
  <Entry_Title>Températures du Léman</Entry_Title>
  <Dataset_Citation><Dataset_Creator>Carberry, Josiah; Lake Lab</Dataset_Creator></Dataset_Citation>
  <Science_Keywords><Category>EARTH SCIENCE</Category><Term>LAKES</Term></Science_Keywords>
  <Use_Constraints><License_URL><URL>https://creativecommons.org/licenses/by/4.0/</URL></License_URL></Use_Constraints>
  <Related_URL><URL_Content_Type><Type>USE SERVICE API</Type><Subtype>OPENDAP DATA</Subtype></URL_Content_Type>
    <URL>https://example.org/dap/lake</URL></Related_URL>
  <Related_URL><URL_Content_Type><Type>PROJECT HOME PAGE</Type></URL_Content_Type><URL>https://example.org/</URL></Related_URL>
</DIF>
