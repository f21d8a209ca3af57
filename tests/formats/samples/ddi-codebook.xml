<codeBook xmlns="ddi:codebook:2_5">
  <docDscr><citation><titlStmt><titl>The codebook</titl></titlStmt></citation></docDscr>
  <stdyDscr>
    <citation><titlStmt><titl>Températures du Léman</titl><IDNo agency="DOI">10.5072/lake</IDNo></titlStmt>
      <rspStmt><AuthEnty xml:lang="fr">Labo du lac</AuthEnty><AuthEnty xml:lang="en">Lake Lab</AuthEnty></rspStmt>
      <distStmt><distrbtr>Lake Archive</distrbtr><distDate date="2021-03-04">Spring</distDate></distStmt></citation>
    <stdyInfo><sumDscr><collDate event="start" date="2020-01"/><collDate event="end" date="2020-12"/></sumDscr></stdyInfo>
    <dataAccs><useStmt><conditions>CC BY 4.0</conditions></useStmt><typeOfAccess>restricted access</typeOfAccess></dataAccs>
  </stdyDscr>
  <fileDscr URI="https://example.org/lake.csv"><fileTxt><fileName>lake.csv</fileName><fileType>text/csv</fileType></fileTxt></fileDscr>
  <dataDscr><var name="depth"/><var name="temperature"/></dataDscr>
  <otherMat level="study" URI="https://example.org/guide.pdf"/>
</codeBook>
