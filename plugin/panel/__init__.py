"""The panel: a dock that shows a job, and hands its work to the solver and the algorithms."""
