"""Written answers: rules award the ideas that are certain, and a model suggests marks for the rest."""
