"""Pricing a route by going along all of it, for the rules that time segments cannot hold."""
