"""What people read: the summary, the fit report and the stake-out notes."""
