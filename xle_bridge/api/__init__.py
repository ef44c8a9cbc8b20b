"""The bridge's main jobs as functions, which `xle_bridge` exports and the command line calls."""
