"""Static checks of an XLE grammar against its morphology."""
