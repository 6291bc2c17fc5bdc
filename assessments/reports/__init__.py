"""The PDF, the Word file, the audit workbook and the charts, all from one run. No Django."""
