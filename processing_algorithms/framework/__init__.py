"""What every algorithm stands on: its base class, its parameters, and one run of it."""
