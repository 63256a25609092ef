-- Whether a rule's where has a `not` on a column that a total would undo. No total holds the live
-- discards.
create macro catch_excludes(conditions, field_name) as
coalesce(
    len([
        wanted for wanted in conditions
        if wanted['negated'] and wanted['column_name'] = field_name
        and wanted['texts'] <> ['live_discards']
    ]),
    0
) > 0;
