"""The panels that every kind of problem has."""
