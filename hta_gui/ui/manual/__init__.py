"""The Help menu, and the window that shows the pages of `docs`."""
