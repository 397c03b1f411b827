"""The search for the cheapest cameras. Nothing here is trusted: the audit measures what it finds."""
