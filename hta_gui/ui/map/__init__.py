"""The map view, its street background and its rows of tools."""
