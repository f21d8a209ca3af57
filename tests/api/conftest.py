from tests.support.api import api
from tests.support.cloud import cloud

__all__ = ["api", "cloud"]
