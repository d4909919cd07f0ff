"""Provisions of the standards and methods from the literature, one small function each."""
