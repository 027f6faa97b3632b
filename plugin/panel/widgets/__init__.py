"""The parts of the panel. Each shows the session, and passes edits on to its job."""
