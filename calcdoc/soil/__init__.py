"""Soil tests."""
