"""Foresight in plain sentences, for pages, reports and the terminal alike."""
