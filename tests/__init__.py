"""A regular package, because IPython 7 puts a package of its own with this name on the path."""
