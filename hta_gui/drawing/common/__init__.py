"""What all maps and pages are drawn with."""
