"""Plans as maps, dual graphs, workbooks and links. Many modules here are slow to import."""

GPX_FIELDS = "urn:hta-planner:plan:1"  # the namespace of what a route's points say of the plan
DISTRICT = "district"  # the column that holds the plan
