"""A small dataset to publish on a loopback site, for tests of the service."""

import json


def dataset(title="Lake temperatures", **more):
    return {
        "@context": "https://schema.org",
        "@type": "Dataset",
        "name": title,
        "description": "Hourly water temperatures at five depths.",
        "creator": {"@type": "Organization", "name": "Example Limnology Station"},
        "publisher": {"@type": "Organization", "name": "Example Data Archive"},
        "datePublished": "2024-05-01",
        "keywords": ["lake", "temperature"],
        **more,
    }


def landing_page(record):
    markup = json.dumps(record).replace("<", "\\u003c")
    return f'<!doctype html><html><head><script type="application/ld+json">{markup}</script></head><body></body></html>'


def publish(site, path="/dataset", title="Lake temperatures", **more):
    """Returns the landing page's URL. Publishing at the same path again replaces the page."""
    data = site.replace("/data.csv", "depth,temperature\n1,12.5\n", "text/csv")
    download = {"@type": "DataDownload", "contentUrl": data, "encodingFormat": "text/csv"}
    return site.replace(path, landing_page(dataset(title, **{"distribution": download, **more})))


def timeless(report):
    """A JSON report without what differs between two runs."""
    return {name: value for name, value in report.items() if name not in ("id", "started_at", "finished_at")}
