"""Results in plain sentences, for pages, reports and the terminal alike. No Django."""
