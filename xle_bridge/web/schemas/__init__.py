"""What the JSON API takes and gives. Within `/api/v1`, fields are added but never changed or removed."""
