"""Features and text to outputs that appear whole."""
