"""Experiments: instances × methods × settings × seeds, and their results."""
