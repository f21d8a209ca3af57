"""Communication protocols, by URI scheme."""

from msgspec import Struct


class Protocol(Struct, frozen=True):
    scheme: str
    name: str
    open: bool = True  # publicly specified and free to implement
    authentication: bool = True  # lets a client prove who it is


_PROTOCOLS = {
    protocol.scheme: protocol
    for protocol in (
        Protocol("http", "Hypertext Transfer Protocol"),
        Protocol("https", "Hypertext Transfer Protocol over TLS"),
        Protocol("ftp", "File Transfer Protocol"),
        Protocol("ftps", "File Transfer Protocol over TLS"),
        Protocol("sftp", "SSH File Transfer Protocol"),
        Protocol("tftp", "Trivial File Transfer Protocol", authentication=False),
        Protocol("gsiftp", "GridFTP"),
        Protocol("ssh", "Secure Shell"),
        Protocol("scp", "Secure Copy"),
        Protocol("rsync", "rsync"),
        Protocol("dav", "WebDAV"),
        Protocol("davs", "WebDAV over TLS"),
        Protocol("webdav", "WebDAV"),
        Protocol("ws", "WebSocket"),
        Protocol("wss", "WebSocket over TLS"),
        Protocol("git", "Git", authentication=False),
        Protocol("svn", "Subversion"),
        Protocol("nfs", "Network File System"),
        Protocol("irods", "iRODS"),
        Protocol("root", "XRootD"),
        Protocol("xroot", "XRootD"),
        Protocol("dap4", "OPeNDAP"),
        Protocol("dods", "OPeNDAP"),
        Protocol("mqtt", "MQTT"),
        Protocol("mqtts", "MQTT over TLS"),
        Protocol("amqp", "Advanced Message Queuing Protocol"),
        Protocol("coap", "Constrained Application Protocol", authentication=False),
        Protocol("rtsp", "Real Time Streaming Protocol"),
        Protocol("ipfs", "InterPlanetary File System", authentication=False),
        Protocol("magnet", "BitTorrent", authentication=False),
        Protocol("s3", "Amazon S3", open=False),
        Protocol("gs", "Google Cloud Storage", open=False),
        Protocol("globus", "Globus Transfer", open=False),
        Protocol("fasp", "Aspera FASP", open=False),
        Protocol("smb", "Server Message Block", open=False),
    )
}


def find_protocol(url: str) -> Protocol | None:
    """`url` may be a bare scheme."""
    scheme = url.strip().partition(":")[0].lower()
    return _PROTOCOLS.get(scheme.rpartition("+")[2])  # git+https travels over https
