"""What a strip's forms ask about its chip: which it is, its order, its whites and its figures."""
