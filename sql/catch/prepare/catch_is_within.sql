-- Whether any of a row's twins is of its own region and species; see uncounted_rows.
create macro internal.catch_is_within(twins) as
coalesce(
    list_contains(
        [list_has_any(twin['label_columns'], ['region', 'species']) for twin in twins], false
    ),
    false
);
