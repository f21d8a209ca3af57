"""Resource types of DCMI, DataCite, schema.org, DCAT, COAR, OpenAIRE and ISO 19115."""

from fairlib.vocabularies.keys import is_address, name_key, url_key

_TYPES = """
    Dataset Collection Event Image InteractiveResource MovingImage PhysicalObject Service Software Sound StillImage Text
    Audiovisual Award Book BookChapter ComputationalNotebook ConferencePaper ConferenceProceeding DataPaper Dissertation
    Instrument Journal JournalArticle Model OutputManagementPlan PeerReview Poster Preprint Presentation Project Report
    Standard StudyRegistration Workflow Other
    Article AudioObject Chapter CreativeWork DataCatalog DataDownload DataFeed DigitalDocument ImageObject
    LearningResource Manuscript Map MediaObject Photograph ScholarlyArticle SoftwareApplication SoftwareSourceCode
    TechArticle Thesis VideoObject 3DModel
    Catalog DataService DatasetSeries Distribution
    BachelorThesis ConferenceObject DoctoralThesis Lecture MasterThesis Patent Review WorkingPaper
"""
_SYNONYMS = {
    "Dataset": """
        data datasets researchdata nongeographicdataset aggregateddata clinicaltrialdata compileddata encodeddata
        experimentaldata genomicdata geospatialdata measurementandtestdata observationaldata recordeddata simulationdata
        surveydata
    """,
    "DatasetSeries": "series",
    "BookChapter": "bookpart",
    "Software": "researchsoftware sourcecode",
    "VideoObject": "video",
}
_COAR_CODES = {
    "Dataset": """
        c_ddb1 ACF7-8YT9 c_cb28 FXF3-D3G7 AM6W-6QAW 63NG-B465 A8F1-NPV9 2H0M-X761 DD58-GFSX FF4C-28RK CQMR-7K63
        W2XT-7017 NHD0-W6SY
    """,
    "Software": "c_5ce6 c_c950 QH80-2R4E",
    "Text": "c_18cf",
    "Image": "c_c513",
    "StillImage": "c_ecc8",
    "MovingImage": "c_8a7e",
    "VideoObject": "c_12ce",
    "Sound": "c_18cc",
    "Map": "c_12cc c_12cd",
    "InteractiveResource": "c_e9a0",
    "Workflow": "c_393c",
    "JournalArticle": "c_6501 c_2df8fbb1",
    "DataPaper": "c_beb9",
    "Book": "c_2f33",
    "BookChapter": "c_3248",
    "ConferenceObject": "c_c94f",
    "ConferencePaper": "c_5794",
    "Preprint": "c_816b",
    "Report": "c_93fc",
    "Thesis": "c_46ec",
    "DoctoralThesis": "c_db06",
    "Other": "c_1843",
}
_VOCABULARIES = (
    "purl.org/dc/dcmitype/",
    "schema.org/",
    "w3.org/ns/dcat#",
    "purl.org/coar/resource_type/",
    "vocabularies.coar-repositories.org/resource_types/",
    "info:eu-repo/semantics/",
    "purl.org/spar/fabio/",
    "rdfs.org/ns/void#",
    "inspire.ec.europa.eu/metadata-codelist/resourcetype/",
)
_PREFIXES = frozenset({"schema", "sdo", "sc", "dcat", "dcmitype", "dctype", "dctypes", "fabio", "void"})

_BY_KEY = {name.lower(): name for name in _TYPES.split()} | {
    name_key(alias): name for table in (_SYNONYMS, _COAR_CODES) for name, row in table.items() for alias in row.split()
}


def find_resource_type(text: str) -> str | None:
    if is_address(text):
        key = url_key(text)
        term = next((key.removeprefix(base) for base in _VOCABULARIES if key.startswith(base)), "")
        return _BY_KEY.get(name_key(term))
    prefix, _, term = text.strip().partition(":")
    general = term if prefix.lower() in _PREFIXES else text.partition("/")[0]  # DataCite's "Dataset/Census data"
    return _BY_KEY.get(name_key(general))
