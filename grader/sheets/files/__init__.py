"""One module per kind of spreadsheet file. `grader.sheets.table` chooses among them."""
