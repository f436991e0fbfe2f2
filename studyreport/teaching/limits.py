"""Limits of a problem set; docs/problem-sets.md lists them."""

VERSIONS = 2000
PROBLEMS = 50
QUESTIONS = 26
VARIED_TOTAL = 10_000_000
VARIED_CELLS = 200
DRAWS = 2000
"""For one problem of one version."""
CHOICES = 12
PRACTICE_VERSIONS = 200
RESPONSES = 10_000
DRAWN_NAMES = 50
LISTED = 300
"""Of the numbers that a worksheet lists one by one."""
