"""The connection document: its fields, and how they are read and checked."""
