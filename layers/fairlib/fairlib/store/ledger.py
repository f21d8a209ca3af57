"""The state of each host, shared by every paced harvest of a deployment."""

import hashlib
import random
import time
import uuid
from dataclasses import dataclass

import msgspec
from boto3.dynamodb.conditions import Attr

from fairlib.store.table import ABSENT, Table
from fairlib.web.ledger import Change, HostState, Result
from fairlib.web.pacing import LongWaitError

_TRIES = 40
_KEPT_SECONDS = 86_400


@dataclass(frozen=True)
class TableLedger:
    """A `web.ledger.Ledger`. A write succeeds only if nobody has written since the read."""

    table: Table

    def update(self, host: str, change: Change[Result]) -> Result:
        key = "host#" + hashlib.sha256(host.encode(errors="replace")).hexdigest(), "turns"
        for tries in range(_TRIES):
            item = self.table.get(*key)
            before = msgspec.json.decode(item["state"], type=HostState) if item else HostState()
            after, result = change(before)
            values = {
                "state": msgspec.json.encode(after).decode(),
                "revision": uuid.uuid4().hex,
                "expires": int(max(after.matters_until, time.time())) + _KEPT_SECONDS,
            }
            unchanged = Attr("revision").eq(item["revision"]) if item else ABSENT
            if after == before or self.table.put(*key, values, only_if=unchanged):
                return result
            time.sleep(random.uniform(0, min(0.01 * 2**tries, 0.2)))
        raise LongWaitError(5.0)  # so many workers want this host that there is no turn to be had either
