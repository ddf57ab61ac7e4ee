"""Stops, vehicles and depots as a routing problem, and routes read from files."""
