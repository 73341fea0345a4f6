__version__ = "0.1.0"

FORMAT_VERSION = 1
"""Of documents and results. It rises only with a change that needs a migration."""

API_VERSION = 1
"""Of the plugin interface. A plugin states the one it was written for as `FAYING_API`."""
