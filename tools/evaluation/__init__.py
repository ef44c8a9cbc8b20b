"""Scripts that measure the product's results."""
