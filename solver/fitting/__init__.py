"""From a control set to a result: the steps of a fit, in the order that run.py takes them."""
