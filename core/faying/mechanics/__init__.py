"""Mathematics of geometry and force. It holds no number from any code."""
