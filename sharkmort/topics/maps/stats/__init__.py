"""Geometry on arrays of longitudes and latitudes."""
