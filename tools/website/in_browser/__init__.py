"""What runs in the reader's browser, under Pyodide. It runs on a desktop too, and needs only NumPy."""
