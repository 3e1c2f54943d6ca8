"""Figure data as inline SVG that takes its colours from the page."""
