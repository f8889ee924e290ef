"""Makes text and picture files into the Picture that a node plays."""
