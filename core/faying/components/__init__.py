"""The pieces that kinds break a connection into, and that rulesets answer for."""
