"""Hands a page's pending rows to the Distributed Map, and afterwards writes how each one ended."""

import random
from concurrent.futures import ThreadPoolExecutor

import msgspec

from fairlib.batch.rows import Counts, Row, State
from fairlib.batch.tally import Tally, tally_of
from fairlib.store import Store, documents, jobs
from fairlib.store.batch_pages import Pages
from fairlib.store.batches import Batch
from fairlib.store.request import Request

from .step import Step

UNFINISHED = "The service did not finish this assessment. This says nothing about the dataset."

_READERS = 16


class Item(msgspec.Struct, frozen=True):
    """The input of one child execution."""

    batch: str
    attempt: int
    row: Row
    request: Request
    waits: int = 0
    wait_seconds: int = 0


def open_next_page(pages: Pages) -> Step | None:
    """None when no row is pending."""
    batch, bucket, counts = pages.batch, pages.batches.bucket, pages.counts()
    number = next((number for number, page in enumerate(counts) if page.pending), None)
    if pages.batches.update(batch, counts=sum(counts, Counts()), open_page=number) is None:
        return Step(batch.id, "end")
    if number is None:
        return None
    items = [_item(batch, row) for row in pages.read(number).rows if row.state is State.PENDING]
    random.Random(number).shuffle(items)  # so that a list sorted by repository does not queue at one host
    key = f"temporary/batches/{batch.id}/{batch.attempt}-{number}.json"
    bucket.put(key, msgspec.json.encode(items))
    return Step(batch.id, "assess", page=number, items=key)


def settle(pages: Pages, number: int, *, stopped: bool = False) -> None:
    """When the batch was stopped, rows without a result stay pending."""
    page, store = pages.read(number), Store(pages.batches.bucket, pages.batches.table)

    def end(row: Row) -> tuple[Row, Tally]:
        if row.state is not State.PENDING:
            return row, Tally()
        ended, tally = ending_of(store, row, _assessment_id(pages.batch, row))
        return row if stopped and ended.state is State.FAILED else ended, tally

    rows, total = [], page.tally
    with ThreadPoolExecutor(_READERS) as pool:
        for row, tally in pool.map(end, page.rows):
            rows.append(row)
            total += tally
    pages.write(number, rows, total)


def ending_of(store: Store, row: Row, assessment_id: str) -> tuple[Row, Tally]:
    job = jobs.find(store.table, assessment_id)
    if job is None or not job.scored:
        waited = job and job.stage == "waiting" and "The repository kept asking to be left alone."
        return row.failed((job and job.error) or waited or UNFINISHED), Tally()
    assessment = documents.read_assessment(store.bucket, assessment_id)
    ended = row.finished(assessment)
    return ended, tally_of(ended, assessment)


def _item(batch: Batch, row: Row) -> Item:
    request = Request(
        id=_assessment_id(batch, row),
        identifier=row.input,
        metric_set=batch.request.metric_set,
        pinned_metric_set=batch.pinned_metric_set,
        paced=True,
    )
    return Item(batch.id, batch.attempt, row, request)


def _assessment_id(batch: Batch, row: Row) -> str:
    return f"{batch.id}-{batch.attempt}-{row.number}"
