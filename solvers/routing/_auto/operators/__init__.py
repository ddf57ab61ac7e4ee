"""The moves of the search. They leave the arithmetic of time and load to `evaluation`."""
