"""Models of observed catch rates: discards of the unobserved fleet, and indices of abundance."""
