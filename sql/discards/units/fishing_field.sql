-- One column of a row of fishing, by name and as text. It reads only that column, where the map
-- `fields` would spell out all of them.
create macro fishing_field(fishing, field_name) as
case field_name
    when 'area' then fishing['area']
    when 'gear' then fishing['gear']
    when 'quarter' then cast(fishing['quarter'] as varchar)
    when 'target' then fishing['target']
    when 'month' then cast(fishing['month'] as varchar)
    when 'year' then cast(fishing['year'] as varchar)
    when 'vessel' then fishing['vessel']
    when 'trip' then fishing['trip']
    when 'date' then cast(fishing['date'] as varchar)
    when 'kept_kg' then cast(fishing['kept_kg'] as varchar)
    when 'effort' then cast(fishing['effort'] as varchar)
    else field(fishing['attributes'], field_name)
end;
