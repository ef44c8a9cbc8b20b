"""The web workbench. Only `report` can be imported without the `web` extra."""
