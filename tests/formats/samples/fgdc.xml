<metadata>
  <idinfo>
    <citation><citeinfo><origin>Lake Lab</origin><pubdate>20210304</pubdate><title>Températures du Léman</title>
      <onlink>https://doi.org/10.5072/lake</onlink></citeinfo></citation>
    <timeperd><timeinfo><rngdates><begdate>20200101</begdate><enddate>20201231</enddate></rngdates></timeinfo></timeperd>
    <spdom><bounding><westbc>6.1</westbc><eastbc>6.9</eastbc><northbc>46.5</northbc><southbc>46.2</southbc></bounding></spdom>
    <accconst>None</accconst><useconst>None</useconst>
  </idinfo>
  <eainfo><detailed><attr><attrlabl>depth</attrlabl></attr></detailed></eainfo>
  <distinfo><stdorder>
    <digform><digtinfo><formname>CSV</formname><transize>1.5</transize></digtinfo>
      <digtopt><onlinopt><computer><networka><networkr>https://example.org/get/1</networkr></networka></computer></onlinopt></digtopt></digform>
    <digform><digtopt><onlinopt><computer><networka><networkr>https://example.org/index.html</networkr></networka></computer></onlinopt></digtopt></digform>
  </stdorder></distinfo>
</metadata>
