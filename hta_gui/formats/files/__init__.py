"""What a file holds before it is interpreted, and how one is written safely."""

import hta_gui.geo  # noqa: F401  (it clears the settings of other GIS programs)
