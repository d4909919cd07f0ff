"""The building as a whole: its earthquake, and the forces from its analysis."""
