"""Scripts for developers. Run each from the project's root, as `python -m tools.FOLDER.NAME`."""
