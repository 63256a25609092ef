-- A where of one condition, that a column holds one of some texts, as catch_selected takes it.
create macro catch_where(field_name, allowed) as
[{
    'column_name': field_name,
    'texts': cast(allowed as varchar[]),
    'numbers': cast([] as double[]),
    'low': cast(null as varchar),
    'high': cast(null as varchar),
    'negated': false
}];
