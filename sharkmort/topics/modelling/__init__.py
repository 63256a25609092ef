"""Models of catch rates: discards by prediction, and indices of abundance."""
