"""What the panel draws on the map and on the source view, and how clicks there are read."""
