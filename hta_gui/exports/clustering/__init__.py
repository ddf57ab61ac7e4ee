"""Clusters as a workbook, a table and a map."""
