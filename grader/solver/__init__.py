"""The step graph: dimensions, roots, methods, tables and the physics library."""
