"""What the report says, as typed blocks that the PDF and the Word file both set.

Each part of the report has a module. None of them calculates: they read the run.
"""
