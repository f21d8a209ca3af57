<ead xmlns="http://ead3.archivists.org/schema/">
  <control><filedesc><titlestmt><titleproper>A guide</titleproper></titlestmt></filedesc></control>
  <archdesc level="collection">
    <did><unittitle>Températures du Léman</unittitle><origination><corpname><part>Lake Lab</part></corpname></origination>
      <repository><corpname><part>Lake Archive</part></corpname></repository><dao href="https://example.org/lake.csv"/></did>
    <accessrestrict><head>Access</head><p>Open</p></accessrestrict>
  </archdesc>
</ead>
