"""Pure marking: an exam, a script and decisions give a result."""
