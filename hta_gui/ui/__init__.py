"""The window: everything with a widget."""

import gc

# A full collection holds the window up for 0.1 s, so it is left to `Workspace`, between documents.
# Set here, it also spares the imports that follow.
gc.set_threshold(*gc.get_threshold()[:2], 10**9)
