-- An animal's value of a covariate as a survival rule sees it: 2.0 is 2, merged levels take their
-- new name, and a text that the rule lists as missing is NULL.
create macro survival_value(fields, covariate, merges, missing_values) as
list_extract(
    [
        coalesce(
            field(merges, covariate || '=' || cell),
            case when not list_contains(missing_values, lower(cell)) then nullif(cell, '') end
        )
        for cell in [regexp_replace(field(fields, covariate), '^(-?\d+)\.0+$', '\1')]
    ],
    1
);
