"""Districts as a report, a workbook, maps and dual graphs."""
