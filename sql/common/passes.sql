-- Whether a row's fields meet every condition of a rule's where.
create macro passes(fields, filters) as
coalesce(
    len(
        list_filter(
            filters,
            lambda wanted: not meets(field(fields, struct_extract(wanted, 'column_name')), wanted)
        )
    ),
    0
) = 0;
