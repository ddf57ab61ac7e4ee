"""What every reader gives and shares: datasets, tables, columns, cells, options and limits."""
