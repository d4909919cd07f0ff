"""Reading what users write: YAML with line numbers, quantities, bar notation and tables."""
