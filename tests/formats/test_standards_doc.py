from scripts.standards_doc import PAGE, page


def test_the_page_of_standards_is_current():
    current = PAGE.read_text(encoding="utf-8") == page()
    assert current, "run `make docs`"
