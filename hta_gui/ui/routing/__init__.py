"""The dispatcher's part of the window."""
