"""Natural mortality, growth and demography."""
