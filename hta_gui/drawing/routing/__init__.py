"""Routes on maps, on route sheets and along a time axis."""
