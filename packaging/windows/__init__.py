"""Builds the Windows installer, and tries it under Wine. docs/windows-build.md has the commands."""
