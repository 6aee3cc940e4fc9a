from tests.review.browsing import chromium, page, serve  # noqa: F401
