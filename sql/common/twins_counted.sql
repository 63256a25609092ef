-- Those of a row's twins that a rule counts in its place: for a total named `All areas`, say, the
-- areas that its `where` also selects. See uncounted_rows for `twins`.
-- `parts` are the files that the rule reads; NULL for all.
create macro internal.twins_counted(twins, filters, strata, parts) as
[
    twin for twin in twins
    if coalesce(list_has_all(parts, twin['counted_in']), true)
    and coalesce(twin['if_stratified'] = list_has_any(strata, twin['label_columns']), true)
    and coalesce(
        twin['if_named'] = list_has_any(
            list_concat(strata, [wanted['column_name'] for wanted in coalesce(filters, [])]),
            twin['named_columns']
        ),
        true
    )
    and not list_contains([
        list_contains(twin['label_columns'], wanted['column_name'])
        and not meets(
            twin['labels'][list_position(twin['label_columns'], wanted['column_name'])], wanted
        )
        for wanted in coalesce(filters, [])
    ], true)
];
