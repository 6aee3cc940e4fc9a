"""Finding the answers to parts in a whole working."""
