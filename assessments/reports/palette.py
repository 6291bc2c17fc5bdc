"""The site's colours, for charts and documents. None of them ever carries a meaning alone."""

INK = "#1b2733"
MUTED = "#55616e"
LINES = "#d5dbe1"
ACCENT = "#1d4f7c"
ACCEPTABLE = "#1e6b3c"
POSSIBLE = "#8a5300"
PROBABLE = "#a3201a"

PALE = "#f1f4f7"
PALE_ACCENT = "#b7c9da"
PALE_POSSIBLE = "#fbefd5"
PALE_PROBABLE = "#fae3e1"
