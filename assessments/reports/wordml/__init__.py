"""The report's blocks as WordprocessingML. It is written as text, which is quick for long tables."""
