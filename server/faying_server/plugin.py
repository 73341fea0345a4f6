"""Registers `faying serve`."""

FAYING_API = 1
