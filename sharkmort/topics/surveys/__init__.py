"""Survey biomass, and the bycatch of unobserved fleets."""
