"""The parameters, input and output that the algorithms which move layers share."""
