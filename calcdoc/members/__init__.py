"""Members of the structure above its foundations."""
