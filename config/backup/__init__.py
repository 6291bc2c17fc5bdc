"""A whole installation in one file, which either database and every later release can read.

`saving` and `restoring` both go through the models as they stood at the backup's migrations. That
holds for as long as no released migration is edited, removed or squashed.
"""
