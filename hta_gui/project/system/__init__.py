"""The program's own folders, examples and log, and compiling in the background."""
