"""The design codes that come with Faying, each a plugin."""

from pathlib import Path

CASES = Path(__file__).parent / "cases"
"""Published results, which `faying validate` reruns."""
