"""What the panels share, and the work that runs behind the window."""
