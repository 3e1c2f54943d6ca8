"""From a region and a condition to a verdict with evidence. Nothing here knows of maps."""
