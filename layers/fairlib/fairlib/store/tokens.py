"""A repository token on its way from the API to the harvest.

The job holds it encrypted until the harvest ends, and only the execution's input holds the key. So neither the
table, its backups nor an execution's history shows the token.
"""

import dataclasses
import json

from cryptography.fernet import Fernet

from fairlib.web.credentials import Credentials


def seal(credentials: Credentials) -> tuple[str, str]:
    """Returns a new key, and the credentials encrypted with it."""
    key = Fernet.generate_key()
    return key.decode(), Fernet(key).encrypt(json.dumps(dataclasses.asdict(credentials)).encode()).decode()


def unseal(key: str, sealed: str) -> Credentials:
    return Credentials(**json.loads(Fernet(key).decrypt(sealed)))
