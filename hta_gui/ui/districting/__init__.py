"""The planner's part of the window."""
