import socket
import threading
from contextlib import suppress

import pytest
from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.handlers import FTPHandler
from pyftpdlib.ioloop import IOLoop
from pyftpdlib.servers import FTPServer

from fairlib import Limits
from fairlib.harvest.data_files import inspect_file
from fairlib.model.record import DataLink
from fairlib.model.visit import Reach
from fairlib.web.client import Client


@pytest.fixture
def archive(tmp_path):
    (tmp_path / "lake data").mkdir()
    (tmp_path / "lake data/small.csv").write_text("depth,temperature\n1,12\n")
    (tmp_path / "large.csv").write_text("depth,temperature\n" + "1,12\n" * 400_000)
    authorizer = DummyAuthorizer()
    authorizer.add_anonymous(str(tmp_path))
    server = FTPServer(("127.0.0.1", 0), type("Handler", (FTPHandler,), {"authorizer": authorizer}), IOLoop())
    stop = threading.Event()

    def serve():
        while not stop.is_set():
            server.serve_forever(timeout=0.01, blocking=False, handle_exit=False)
        server.close_all()

    thread = threading.Thread(target=serve)
    thread.start()
    yield f"ftp://127.0.0.1:{server.address[1]}"
    stop.set()
    thread.join()


def sampled(url, allow_private=True, **limits):
    with Client(Limits(**limits), allow_private=allow_private) as client:
        return inspect_file(client, DataLink(url))


@pytest.mark.parametrize(("path", "size"), [("/lake%20data/small.csv", 23), ("/large.csv", 2_000_018)])
def test_a_file_gives_its_size_and_variables(archive, path, size):
    file = sampled(archive + path)
    assert (file.visit.reach, file.size, file.content.variables) == (Reach.OK, size, ("depth", "temperature"))


def test_a_folder_is_there_but_has_no_size(archive):
    file = sampled(f"{archive}/lake%20data/")
    assert (file.visit.reach, file.size, file.content) == (Reach.OK, None, None)


@pytest.mark.parametrize("path", ["/absent.csv", "/a%0D%0AQUIT"])
def test_what_is_not_there_is_evidence(archive, path):
    assert sampled(archive + path).visit.reach is Reach.MISSING


def test_the_guard_applies(archive):
    assert "not a public address" in sampled(f"{archive}/large.csv", allow_private=False).visit.cause


def test_a_proxy_is_not_bypassed(archive, monkeypatch, site):
    monkeypatch.setenv("https_proxy", site.url())
    assert sampled(f"{archive}/large.csv").visit.cause == "FTP is not fetched from behind a proxy"


def test_an_endless_greeting_ends_at_the_limit():
    def greet():
        with suppress(OSError), listener.accept()[0] as connection:
            while not threading.Event().wait(0.02):
                connection.sendall(b"220-welcome\r\n")

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=greet, daemon=True).start()
        visit = sampled(f"ftp://127.0.0.1:{listener.getsockname()[1]}/a.csv", reply_seconds=0.3).visit
    assert (visit.reach, visit.cause) == (Reach.UNREACHABLE, "timed out: no complete reply within 0.3 s")
