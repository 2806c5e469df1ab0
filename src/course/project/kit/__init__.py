"""Builds the static files with which a browser grades answers. See docs/browser.md."""
