"""What a route or an insertion costs, and whether it keeps the rules."""
