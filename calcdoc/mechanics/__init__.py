"""Statics and geometry in plain numbers. Knows no standard and no sheet."""
