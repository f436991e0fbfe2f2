"""Sentences by name, labels as text, and the Jinja environment."""
