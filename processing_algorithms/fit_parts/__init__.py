"""What the algorithms that fit have in common: their parameters, input and outputs."""
