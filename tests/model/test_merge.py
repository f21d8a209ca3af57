from fairlib.model.merge import merge_records
from fairlib.model.record import Agent, DataLink, Record


def test_the_first_value_wins_and_lists_are_united():
    records = [Record(keywords=("a", "b"), free_access=False), Record(title="T", keywords=("b", "c"), free_access=True)]
    assert merge_records([*records, Record(title="U")]) == Record(
        title="T", keywords=("a", "b", "c"), free_access=False
    )


def test_one_list_of_creators_stands_and_gains_identifiers():
    orcid = "https://orcid.org/0000-0002-1825-0097"
    lists = [(Agent(identifier=orcid),), (Agent("Josiah Carberry"),), (Agent("Carberry, Josiah", orcid), Agent("JC"))]
    assert merge_records(Record(creators=agents) for agents in lists).creators == (Agent("Josiah Carberry", orcid),)


def test_descriptions_of_one_file_complete_each_other():
    links = [DataLink("https://a.org/x", media_type="text/csv"), DataLink("https://a.org/x", size=9, size_text="9 B")]
    merged = merge_records(Record(data_links=(link,)) for link in links)
    assert merged.data_links == (DataLink("https://a.org/x", None, "text/csv", 9, "9 B"),)
