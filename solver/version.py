"""The release number. A test keeps metadata.txt equal to it."""

VERSION = "1.0.0"
