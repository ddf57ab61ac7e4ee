"""What `hta` and `auto` share: the graph of units, a plan with running totals, and moves across borders."""
