"""Tells a table's subjects from what stands around them: titles, headers, notes, totals and merged cells."""
