"""A project: the file `xle-bridge.toml`, and keeping its bundle up to date."""
