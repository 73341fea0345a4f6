"""The readers, writers and section tables that ship with Faying, each a plugin of its own."""
