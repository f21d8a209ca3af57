"""The real template, deployed to ministack on loopback with IAM enforced."""

import compileall
import os
import py_compile
import shutil
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import boto3
from botocore.config import Config

from scripts.sam import DUMMY_KEY, REGION, ROOT, ToolError, offline_environment, run_sam

HOST = "127.0.0.1"
STACK = "fairgauge"
START_SECONDS = 120

# The emulator starts a process for every concurrent invocation. Past these it throttles, and the machine retries.
CONCURRENCY = {"HarvestFunction": 8, "ScoreFunction": 6, "ReportFunction": 3, "BatchRowFunction": 3}


def free_port(preferred: int = 0) -> int:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, preferred))
        except OSError:
            probe.bind((HOST, 0))
        return int(probe.getsockname()[1])


def aws_client(service: str, endpoint: str) -> Any:
    session = boto3.Session(aws_access_key_id=DUMMY_KEY, aws_secret_access_key=DUMMY_KEY, region_name=REGION)
    config = Config(proxies={}, inject_host_prefix=False)
    return session.client(service, endpoint_url=endpoint, config=config)  # type: ignore[call-overload]


@contextmanager
def running(folder: Path, port: int, settings: Mapping[str, str]) -> Iterator[subprocess.Popen[bytes]]:
    """Run the emulator, with its state and log in `folder`. Its functions inherit `settings` and this environment."""
    scratch = folder / "tmp"
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir(parents=True)
    environment = _environment(port, settings) | {
        "GATEWAY_PORT": str(port),
        "BIND_HOST": HOST,
        "MINISTACK_HOST": HOST,
        "IOT_MTLS_ENABLED": "0",  # these two would listen on every interface
        "SFTP_ENABLED": "0",
        "AUTH": "true",
        "TMPDIR": str(scratch),
        "STATE_DIR": str(folder / "state"),
        "S3_DATA_DIR": str(folder / "s3"),
        "FAIRGAUGE_HOME": str(scratch),
    }
    with (folder / "emulator.log").open("wb") as log:
        command = [sys.executable, "-m", "ministack"]
        process = subprocess.Popen(command, env=environment, cwd=folder, stdout=log, stderr=log, start_new_session=True)
    try:
        _await_port(process, port, folder / "emulator.log")
        yield process
    finally:
        _stop(process)
        shutil.rmtree(scratch, ignore_errors=True)


def deploy(folder: Path, port: int, parameters: Mapping[str, str]) -> dict[str, str]:
    """Create or update the stack. Returns how to reach it: `url`, `token`, `aws_endpoint` and `bucket`."""
    endpoint = f"http://{HOST}:{port}"
    url = endpoint + "/_aws/execute-api/{api}/v1"
    overrides = [f'{name}="{value}"' for name, value in {**parameters, "PublicUrl": url, "RequireTls": "false"}.items()]
    run_sam(
        *("deploy", "--stack-name", STACK, "--resolve-s3", "--capabilities", "CAPABILITY_IAM"),
        *("--no-confirm-changeset", "--no-fail-on-empty-changeset", "--parameter-overrides", *overrides),
        environment=_environment(port, {"SAM_CLI_POLL_DELAY": "0.5"}),
        folder=_stage(folder / "tmp" / "source"),
    )
    resources = stack_resources(endpoint)
    functions = aws_client("lambda", endpoint)
    for name, limit in CONCURRENCY.items():
        functions.put_function_concurrency(FunctionName=resources[name], ReservedConcurrentExecutions=limit)
    token = aws_client("secretsmanager", endpoint).get_secret_value(SecretId=resources["Token"])["SecretString"]
    return {
        "url": url.format(api=resources["Api"]),
        "token": token,
        "aws_endpoint": endpoint,
        "bucket": resources["Bucket"],
    }


def stack_resources(endpoint: str) -> dict[str, str]:
    """Each resource's physical id, by its name in the template."""
    reply = aws_client("cloudformation", endpoint).describe_stack_resources(StackName=STACK)
    return {resource["LogicalResourceId"]: resource["PhysicalResourceId"] for resource in reply["StackResources"]}


def _environment(port: int, settings: Mapping[str, str]) -> dict[str, str]:
    """Harvests follow the proxy variables; calls to the emulator must not."""
    environment = offline_environment(f"http://{HOST}:{port}") | dict(settings)
    direct = environment.get("no_proxy", environment.get("NO_PROXY", ""))
    direct = direct if direct == "*" else ",".join(filter(None, [direct, f"{HOST}:{port}"]))
    return environment | {"no_proxy": direct, "NO_PROXY": direct}


def _stage(target: Path) -> Path:
    """The emulator's functions run on this interpreter, so the layer needs no build, only bytecode."""
    shutil.rmtree(target, ignore_errors=True)
    for name in ("functions", "layers", "statemachine"):
        shutil.copytree(ROOT / name, target / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "template.yaml", target)
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    compileall.compile_dir(target, quiet=1, stripdir=str(target), invalidation_mode=unchecked)
    return target


def _await_port(process: subprocess.Popen[bytes], port: int, log: Path) -> None:
    deadline = time.monotonic() + START_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), socket.create_connection((HOST, port), timeout=1):
            return
        time.sleep(0.1)
    raise ToolError(f"The emulator did not start:\n{log.read_text(errors='replace')[-2000:]}")


def _stop(process: subprocess.Popen[bytes]) -> None:
    """It saves its state on SIGTERM. Its own process group then holds only the functions' workers."""
    process.terminate()
    with suppress(subprocess.TimeoutExpired):
        process.wait(60)
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()
