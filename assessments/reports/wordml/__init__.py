"""The report's blocks as WordprocessingML, written as text since that is quick."""
