"""One module per layout of answers, each registered in `registry.py`."""
