"""Archives: making, verifying, comparing and listing them."""
