"""Input past these is refused at once. Each is far above real use; docs/study-file.md lists them."""

FILE_BYTES = 2_000_000
NESTING = 20
VALUES = 200_000
"""Keys and values in a file, with every alias written out."""
TABLES = 200
LEVELS = 100
STRATA = 10_000
SHEET = 500
"""The studies in a reviewer's sheet."""
CELLS = 50_000
"""In all of a file's tables together."""
COUNT = 10**12
LABEL_LENGTH = 200
TEXT_LENGTH = 5_000
PASSAGE_LENGTH = 100_000
SMALLEST_ALPHA = 1e-12
SHORTEST_TIME = 1e-9
LONGEST_TIME = 1e18
COEFFICIENTS = 100
"""In one model."""
SET_SIZE = 50
"""The members of a matched set, where it is modelled."""
SUBGROUP_LEVELS = 30
MEASURED_SUBJECTS = 10**9
"""Where the outcome or the exposure is a number."""
MEASURE = 1e30
"""The largest size of such a number. Its SD is 0, or at least the inverse of this."""
FOLLOWED_SUBJECTS = 10**7
"""Where the outcome is a time to an event."""
LANDMARKS = 20
"""The times under `at`."""
BINS = 400
"""The bars of an epidemic curve."""
STACKED_LEVELS = 7
"""The levels by which they are stacked."""
IMAGE_BYTES = 10_000_000
IMAGE_PIXELS = 50_000_000
IMAGES = 50
BIBLIOGRAPHY_BYTES = 20_000_000
FORMULA_LENGTH = 1_000
