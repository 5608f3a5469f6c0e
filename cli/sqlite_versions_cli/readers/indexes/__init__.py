"""Readers of what a repository publishes. Each yields entries, and raises a ValueError for what is malformed."""
