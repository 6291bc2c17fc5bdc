"""What one cell says: a number, a date, a state or a header, however it is spelt."""
