"""A dispatcher's work on a document: routes by hand, territories, roads and addresses."""
