"""Which addresses may be fetched."""

import socket
import threading
from concurrent.futures import Future
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

NOT_PUBLIC = "not a public address"

_NAT64 = ip_network("64:ff9b::/96")
_GLOBAL_UNICAST = ip_network("2000::/3")
_PROTOCOL_ASSIGNMENTS = ip_network("192.0.0.0/24")  # older Pythons call most of it global


class PrivateAddressError(Exception):
    def __init__(self, host: str) -> None:
        super().__init__(f"{host} is {NOT_PUBLIC}")


def is_public(address: IPv4Address | IPv6Address) -> bool:
    if isinstance(address, IPv4Address):
        return address.is_global and not address.is_multicast and address not in _PROTOCOL_ASSIGNMENTS
    wrapped = IPv4Address(address.packed[-4:]) if address in _NAT64 else address.ipv4_mapped or address.sixtofour
    if wrapped:
        return is_public(wrapped)
    return address in _GLOBAL_UNICAST and address.is_global and not address.teredo


def check_literal(host: str) -> None:
    """Refuse a host that is private on its face. This is all that can be checked behind a proxy."""
    name = host.strip("[]").rstrip(".").lower()
    address = _literal(name)
    if name == "localhost" or name.endswith(".localhost") or (address is not None and not is_public(address)):
        raise PrivateAddressError(host)


def checked_addresses(host: str, port: int, seconds: float, *, allow_private: bool) -> list[str]:
    """The addresses to connect to. Connecting to these, never to the name, defeats DNS rebinding."""
    addresses = _lookup_within(host, port, seconds)
    if not allow_private and not all(is_public(ip_address(address)) for address in addresses):
        raise PrivateAddressError(host)
    return addresses


def lookup(host: str, port: int) -> list[str]:
    found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    return list(dict.fromkeys(str(entry[4][0]) for entry in found))


def _lookup_within(host: str, port: int, seconds: float) -> list[str]:
    """getaddrinfo has no timeout, so it runs in a thread that can be abandoned."""
    result: Future[list[str]] = Future()

    def run() -> None:
        try:
            result.set_result(lookup(host, port))
        except (OSError, UnicodeError) as error:
            result.set_exception(socket.gaierror(str(error)))

    threading.Thread(target=run, daemon=True).start()
    return result.result(seconds)


def _literal(name: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(name)
    except ValueError:
        pass
    try:
        return IPv4Address(socket.inet_aton(name))  # also 2130706433, 0x7f.1 and 0177.0.0.1
    except (OSError, ValueError):
        return None
