"""Bytes in, records out: the readers of pages and metadata documents. Nothing here touches the network."""
