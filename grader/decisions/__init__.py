"""What people decided, and its history."""
