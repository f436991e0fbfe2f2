"""Format 1, which guesses from words what format 2 asks for. It is frozen: a file keeps the results that it gave."""
