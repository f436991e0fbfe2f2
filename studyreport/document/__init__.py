"""Blocks that know no format, and the writer that collects them."""
