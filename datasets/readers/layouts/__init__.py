"""From a grid to values: one module for each way in which a table can be laid out."""
