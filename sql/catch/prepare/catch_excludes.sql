-- Whether a rule's where has a `not` on a column.
create macro catch_excludes(conditions, field_name) as
coalesce(
    len(
        list_filter(
            conditions,
            lambda wanted: wanted['negated'] and wanted['column_name'] = field_name
        )
    ),
    0
) > 0;
