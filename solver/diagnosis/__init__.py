"""Names the mistakes that people make in control, and says what to do. One kind a file."""
