"""Reads each column as a whole: by its name, all its cells, its partner and what is plausible."""
