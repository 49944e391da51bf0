"""Tables of support reactions, as structural programs export them."""
