"""Eurostat's three formats. Each yields observations, of which `datasets` picks the figures."""
