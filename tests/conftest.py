import gc
import os

# The collector would walk everything that the tests have imported, every few milliseconds.
gc.set_threshold(50_000, 20, 100)
# Without cached bytecode, each `faying` that a test starts would compile the whole package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


def pytest_itemcollected(item):
    if "browser" in item.fixturenames:
        item.add_marker("browser")
