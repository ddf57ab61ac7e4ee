"""A planner's work on a document: painting districts, and their figures."""
