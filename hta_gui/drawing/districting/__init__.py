"""Districts on maps, and their report."""
