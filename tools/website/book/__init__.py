"""The Sphinx extension that makes the pages a book. sphinx/conf.py lists its parts in the order in which they run."""
