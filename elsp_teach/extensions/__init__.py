"""The paper's open question that needs a model of its own: fuzzy demand."""
