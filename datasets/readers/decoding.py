"""From bytes to text."""

ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16": "Unicode (UTF-16)",
    "cp1252": "Western European (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp1257": "Baltic (Windows-1257)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "iso8859-2": "Central European (ISO 8859-2)",
    "cp850": "Western European (DOS)",
    "cp852": "Central European (DOS)",
    "mac-roman": "Western European (Macintosh)",
}
"""The choices for an override, with their labels."""
