"""What a document holds, and the edits that serve every kind of problem."""
