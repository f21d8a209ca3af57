<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:m="http://www.loc.gov/mods/v3"
  xmlns:dc="http://purl.org/dc/elements/1.1/" OBJID="hdl:20.500.1/1">
  <dmdSec ID="part"><mdWrap><xmlData><m:mods><m:titleInfo><m:title>January</m:title></m:titleInfo></m:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="whole"><mdWrap><xmlData><dc:title>Températures du Léman</dc:title><dc:creator>Lake Lab</dc:creator></xmlData></mdWrap></dmdSec>
  <fileSec>
    <fileGrp USE="THUMBNAIL"><file><FLocat xlink:href="lake.png"/></file></fileGrp>
    <fileGrp USE="DEFAULT"><file MIMETYPE="text/csv" SIZE="2048"><FLocat xlink:href="lake.csv"/></file>
      <file><FLocat xlink:href="file:///scans/lake.csv"/></file></fileGrp>
  </fileSec>
  <structMap><div DMDID="whole"><div DMDID="part"/></div></structMap>
</mets>
