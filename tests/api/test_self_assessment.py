from tests.support.records import publish


def test_answers_are_scored_without_a_token_and_not_stored(api):
    result = api.post("/self-assessment", json={"answers": {"license": ["yes"]}}, token=False).json()
    assert (result["self_declared"], result["score"]["earned"], api.cloud.items()) == (True, 1, [])
    assert api.post("/self-assessment", json={"answers": {"license": ["perhaps"]}}).status_code == 400


def test_answers_are_prefilled_from_an_assessment(api, site):
    job = api.assess(publish(site))
    suggested = api.get("/self-assessment", params={"assessment": job["id"]}).json()["answers"]
    assert suggested["prefill"]["answers"]["data_link"] == ["yes"]
    page = api.post("/self-assessment?format=html", json={"assessment": job["id"]}).text
    assert all(text in page for text in ("Self-declared", "(pre-filled)", "Lake temperatures"))


def test_a_repository_adapts_the_questions_in_the_bucket(api):
    api.cloud.store.bucket.put(
        "config/questionnaire.yaml", b"id: ours\nextends: fsf-self-2020\ntitle: Before you deposit"
    )
    assert api.get("/self-assessment").json()["questionnaire"]["title"] == "Before you deposit"
    api.cloud.store.bucket.put("config/questionnaire.yaml", b"id: ours\nextends: nothing")
    assert "line 2" in api.get("/self-assessment").json()["detail"]
