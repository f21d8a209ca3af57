"""DDI Codebook 1.2 to 2.6. The study is described in stdyDscr; docDscr is about the codebook itself."""

from fairlib.formats.table import Agents, Fallback, Links, Relations, Table, box, period, under

_CITATION = "stdyDscr/citation"
_INFO = "stdyDscr/stdyInfo"
_SCOPE = f"{_INFO}/sumDscr"
_ACCESS = "stdyDscr/dataAccs"
_ENGLISH = "[lang('en') or not(ancestor-or-self::*/@xml:lang)]"  # translations repeat each element
_PERSON = {"name": "text() | .", "identifier": "ExtLink/@URI | @personalID"}
_TARGET = ".//ExtLink/@URI | citation/holdings/@URI | citation/titlStmt/IDNo | citation/titlStmt/titl | ."

TABLE = Table(
    {
        "title": under(f"{_CITATION}/titlStmt", f"titl{_ENGLISH} | titl") + " | docDscr/citation/titlStmt/titl",
        "identifiers": under(_CITATION, "titlStmt/IDNo | holdings/@URI"),
        "creators": Fallback(
            Agents(f"{_CITATION}/rspStmt/AuthEnty{_ENGLISH}", **_PERSON),
            Agents(f"{_CITATION}/rspStmt/AuthEnty", **_PERSON),
        ),
        "contributors": (
            Agents(f"{_CITATION}/rspStmt/othId", role="@role | @type", **_PERSON),
            Agents(f"{_CITATION}/prodStmt/producer", role="'Producer'", **_PERSON),
            Agents(f"{_CITATION}/prodStmt/fundAg", role="'Funder'", **_PERSON),
            Agents(f"{_CITATION}/distStmt/depositr", role="'Depositor'", **_PERSON),
            Agents("stdyDscr/method/dataColl/dataCollector", role="'DataCollector'", **_PERSON),
        ),
        "publisher": (
            under(_CITATION, f"distStmt/distrbtr{_ENGLISH} | distStmt/distrbtr | prodStmt/producer"),
            under("docDscr/citation", "distStmt/distrbtr | prodStmt/producer"),
        ),
        "publication_date": under(
            f"{_CITATION}/distStmt/distDate | docDscr/citation/distStmt/distDate | {_CITATION}/prodStmt/prodDate"
            f" | {_CITATION}/verStmt/version[@date]",
            "@date | text()",
        ),
        "created": under(f"{_SCOPE}/collDate | {_CITATION}/prodStmt/prodDate", "@date | text()"),
        "modified": f"{_CITATION}/verStmt/version/@date",
        "version": f"{_CITATION}/verStmt/version | docDscr/citation/verStmt[@source]/version",
        "summary": f"{_INFO}/abstract{_ENGLISH} | {_INFO}/abstract",
        "keywords": under(f"{_INFO}/subject", "keyword | topcClas"),
        "resource_type": "'Dataset'",
        "language": "@xml:lang | @xml-lang",
        "licenses": under(f"{_CITATION}/prodStmt/license | {_ACCESS}/license", "@URI | text()"),
        "access": under(_ACCESS, "typeOfAccess | setAvail/avlStatus | useStmt/specPerm"),
        "rights": (
            under(f"{_ACCESS}/useStmt/conditions | {_ACCESS}/useStmt/restrctn", "*/@URI | */@href | self::*"),
            under(f"{_ACCESS}/notes[contains(@type, 'TOU')]", "*/@href | self::*"),
            f"{_CITATION}/prodStmt/copyright[contains(., 'icen') or contains(., 'ommons') or contains(., 'CC')]",
        ),
        "embargo_end": "dataDscr/var/embargo[@event='notBefore']/@date",
        "data_links": (
            Links(
                "fileDscr", "@URI", name="fileTxt/fileName", media_type="fileTxt/fileType/@mimeType | fileTxt/fileType"
            ),
            Links("otherMat[@level='datafile']", "@URI", name="labl", media_type="notes[@subject='Content/MIME Type']"),
        ),
        "formats": "fileDscr/fileTxt/fileType | fileDscr/fileTxt/format",
        "variables": "dataDscr/var/@name",
        "related": (
            Relations("stdyDscr/othrStdyMat/relPubl", "'IsReferencedBy'", _TARGET),
            Relations("stdyDscr/othrStdyMat/relStdy | stdyDscr/othrStdyMat/relMat", "'Related'", _TARGET),
            Relations(f"{_CITATION}/serStmt", "'IsPartOf'", "@URI | serName"),
            Relations("stdyDscr/method/dataColl/sources/dataSrc", "'IsDerivedFrom'", _TARGET),
            Relations("otherMat[not(@level='datafile')]", "'IsDocumentedBy'", "@URI"),
        ),
        "lineage": under("stdyDscr/method/dataColl", "timeMeth | sampProc | collMode | resInstru | cleanOps | weight"),
        "spatial": (
            under(_SCOPE, "nation | geogCover"),
            box(f"{_SCOPE}/geoBndBox", "westBL", "southBL", "eastBL", "northBL"),
        ),
        "temporal": Fallback(
            *(
                period(_SCOPE, f"{name}[not(@event='end')]/@date | {name}", f"{name}[@event='end']/@date")
                for name in ("timePrd", "collDate")
            )
        ),
        "terms": (
            under(f"{_INFO}/subject/*", "@vocabURI | @vocabInstanceURI"),
            under(f"{_SCOPE}/* | stdyDscr/method/dataColl/* | dataDscr/var", "concept/@vocabURI"),
        ),
    }
)
