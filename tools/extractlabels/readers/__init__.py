"""The two readers of labels, and what each needs."""
