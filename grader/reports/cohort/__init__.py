"""The class as a whole: its statistics, its common errors, and doubts about the key."""
