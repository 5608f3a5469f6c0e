"""Readers of what a project or a machine uses. Each yields items, and raises a ValueError for what is malformed."""
