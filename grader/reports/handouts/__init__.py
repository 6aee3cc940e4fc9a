"""What a lecturer hands out or keeps: the model solution, question papers and the empty answer workbook."""
