"""What the exports of stops and of points share."""
