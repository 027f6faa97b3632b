"""The release number. A test keeps metadata.txt equal to it."""

VERSION = "1.1.0"
