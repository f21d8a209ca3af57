"""Politeness in the service: limits that all functions share, and harvests that can stop for a long wait."""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from fairlib.harvest.options import Options
from fairlib.store import Store
from fairlib.store.ledger import TableLedger
from fairlib.store.table import Table
from fairlib.web.journal import Journal
from fairlib.web.pacing import LongWaitError
from fairlib.web.politeness import Patience, Politeness, PolitePacer

TURN_SECONDS = 5.0  # a longer wait is cheaper in the state machine
HARVEST_SECONDS = 100.0  # of the function's 150, which leaves time for the last replies


def shared_pacer(table: Table, patience: Patience) -> PolitePacer:
    rate, concurrency = float(os.environ["HOST_RATE"]), int(os.environ["HOST_CONCURRENCY"])
    return PolitePacer(Politeness(rate, concurrency, os.environ.get("CONTACT")), TableLedger(table), patience=patience)


@contextmanager
def paced(store: Store, job_id: str, options: Options) -> Iterator[Options]:
    """Options for a harvest that takes turns. If it has to stop and wait, its replies are kept for its next start."""
    key = f"temporary/journals/{job_id}"
    journal = Journal.load(store.bucket.get(key))
    pacer = shared_pacer(store.table, Patience(TURN_SECONDS, time.time() + HARVEST_SECONDS))
    try:
        yield replace(options, pacer=pacer, journal=journal)
    except LongWaitError:
        store.bucket.put(key, journal.dump(), "application/octet-stream")
        raise
