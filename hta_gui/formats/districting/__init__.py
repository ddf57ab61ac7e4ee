"""Units as a districting problem, and district plans read from files."""
