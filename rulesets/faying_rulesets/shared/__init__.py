"""Arithmetic that several editions have in common. It holds no edition's values."""
