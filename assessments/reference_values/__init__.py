"""Comparing, checking and laying out the values of a reference set. Nothing here is stored."""
