"""Opening, importing, saving and exporting."""
