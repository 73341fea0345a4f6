"""Faying over HTTP."""
