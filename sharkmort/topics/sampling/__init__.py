"""How well the fleet is sampled, and the lengths that observers measured."""
