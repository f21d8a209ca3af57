import os

import pytest
from hypothesis import HealthCheck, settings

from tests.support.site import Site

pytest_plugins = ["tests.support.emulator"]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.register_profile("fuzz", database=None, deadline=None, max_examples=20_000)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests on the emulator share one deployment, and so one worker."""
    for item in items:
        if item.get_closest_marker("emulator"):
            item.add_marker(pytest.mark.xdist_group("emulator"))


@pytest.fixture(autouse=True)
def own_home(tmp_path_factory, monkeypatch):
    """No test sees the developer's vocabularies or cache."""
    monkeypatch.setenv("FAIRGAUGE_HOME", str(tmp_path_factory.mktemp("home")))


@pytest.fixture(scope="session", autouse=True)
def only_loopback():
    """Without a proxy of a test's own, no name but loopback's resolves."""
    from fairlib.web import guard

    def lookup(host, port):
        if host != "localhost" and not host.startswith("127."):
            raise OSError(f"tests do not resolve {host}")
        return ["127.0.0.1" if host == "localhost" else host]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(guard, "lookup", lookup)
        for name in list(os.environ):
            if name.lower().endswith("_proxy"):
                patch.delenv(name)
        yield


@pytest.fixture
def site():
    """A site on loopback. Assess it with `Options(allow_private=True)`."""
    with Site() as server:
        yield server


@pytest.fixture
def web(monkeypatch):
    """A loopback proxy that stands for the whole web: serve absolute http(s) URLs on it. Subprocesses use it too."""
    with Site() as server:
        for name, value in server.proxy_environment().items():
            monkeypatch.setenv(name, value)
        yield server
