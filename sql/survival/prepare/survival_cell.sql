-- An animal's value of a covariate as text, in which a whole number has no decimals: 2.0 is 2.
create macro survival_cell(fields, covariate) as
regexp_replace(field(fields, covariate), '^(-?\d+)\.0+$', '\1');
