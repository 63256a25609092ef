-- The length in cm at which the relation a × length^b gives a weight.
create macro length_at_weight(weight_kg, a, b) as pow(weight_kg / nullif(a, 0), 1 / nullif(b, 0));
