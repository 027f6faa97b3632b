"""The ways of distributing residuals."""
