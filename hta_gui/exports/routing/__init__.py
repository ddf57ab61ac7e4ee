"""Routes as sheets, workbooks, tables and maps."""
