-- Whether a rule leaves a row out because it counts the same fishing on other rows: a total named
-- `All areas`, say, if its `where` also selects one of the areas. See uncounted_rows for `twins`.
-- `parts` are the files that the rule reads; NULL for all.
create macro internal.gives_way(twins, filters, strata, parts) as
case
    when twins is null then false
    else list_contains([
            coalesce(list_has_all(parts, twin['counted_in']), true)
            and coalesce(twin['if_stratified'] = list_has_any(strata, twin['label_columns']), true)
            and not list_contains([
                list_contains(twin['label_columns'], wanted['column_name'])
                and not meets(
                    twin['labels'][list_position(twin['label_columns'], wanted['column_name'])],
                    wanted
                )
                for wanted in coalesce(filters, [])
            ], true)
            for twin in twins
        ], true)
end;
