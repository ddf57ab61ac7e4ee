"""Points as a clustering problem, and clusters read from files."""
