"""Problem sets: their questions, a version for each student, and the answers, as the same blocks that reports use."""
