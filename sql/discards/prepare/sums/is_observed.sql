-- Whether anything was observed. Observer totals may give their effort and no number of units.
create macro internal.is_observed(units_observed) as coalesce(units_observed > 0, true);
