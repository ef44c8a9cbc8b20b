"""Parse results as text, JSON, SVG and XLE's Prolog."""
