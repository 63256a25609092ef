-- Whether any of a row's twins has another value of a column; see uncounted_rows.
create macro internal.catch_differs_in(twins, field_name) as
coalesce(list_contains(flatten([twin['label_columns'] for twin in twins]), field_name), false);
