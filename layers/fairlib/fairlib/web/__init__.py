"""The one HTTP client: address guard, limits, retries, politeness, record and replay."""
