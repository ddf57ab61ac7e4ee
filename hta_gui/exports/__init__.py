"""A checked plan as a file. Qt is loaded only for a file that is drawn."""
