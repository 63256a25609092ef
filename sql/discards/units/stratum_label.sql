-- A stratum's label, such as area=CHAT, quarter=3; `all` where it has no columns.
create macro stratum_label(column_names, levels) as
coalesce(
    nullif(
        array_to_string(
            list_transform(column_names, lambda column_name, i: column_name || '=' || levels[i]),
            ', '
        ),
        ''
    ),
    'all'
);
