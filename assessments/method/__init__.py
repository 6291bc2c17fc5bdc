"""Commission Decision 2009/460/EC, as pure functions that return their working.

Numbers in brackets are points of its Annex. Risks are per billion, and exact.
"""

METHOD_VERSION = 1
"""Raised whenever the same input would give another result, and recorded with every run."""
