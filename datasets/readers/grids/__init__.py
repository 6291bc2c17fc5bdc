"""From bytes to a grid: sheets of rows of cells, whatever the file's format."""
