"""The chunker: rules over tags, and the chunks of dependency trees that it is measured against."""
