-- A stratum's label, such as area=CHAT, quarter=3; `all` where it has no columns.
create macro stratum_label(column_names, levels) as
coalesce(
    nullif(
        array_to_string(
            [column_names[i] || '=' || levels[i] for i in generate_series(1, len(column_names))],
            ', '
        ),
        ''
    ),
    'all'
);
