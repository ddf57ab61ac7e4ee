"""What the readers of every kind of plan share."""
