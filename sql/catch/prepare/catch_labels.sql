-- The attributes that tell one catch from another, such as its flag or gear: all that are filled,
-- but for those whose name shows them to be notes, row numbers or other amounts.
create macro internal.catch_labels(attributes) as
list_sort([
    entry for entry in map_entries(attributes)
    if entry['value'] <> ''
    and not regexp_matches(
        entry['key'],
        '^(id|row|row_?id|rec_?id|record|line)$|(^|_)((foot)?note|comment|remark|table|page'
        || '|reference|citation|cv|se|sd|variance|percent|pct|share|value|price|kg|lb|t|mt)s?$'
    )
]);
