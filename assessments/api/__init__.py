"""The REST API. Each module of `resources` holds some routes, with their shapes and filters."""
