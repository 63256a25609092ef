"""What a record of depths shows, on arrays."""
