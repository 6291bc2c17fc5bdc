"""What the API offers. Like pages, these only read records and call actions."""
