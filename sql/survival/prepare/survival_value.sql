-- A cell of a covariate as a survival rule sees it: a merged level takes its new name, and a text
-- that the rule lists as missing is NULL.
create macro survival_value(cell, covariate, merged_levels, missing_values) as
coalesce(
    field(merged_levels, covariate || '=' || cell),
    case when not list_contains(missing_values, lower(cell)) then nullif(cell, '') end
);
