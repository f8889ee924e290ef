"""Every form: of a node, a strip and a supply."""
