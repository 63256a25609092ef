-- One column or attribute of a row of trip_landings, by name and as text.
create macro landing_field(landed, field_name) as
case field_name
    when 'trip' then landed['trip']
    when 'vessel' then landed['vessel']
    when 'date' then cast(landed['date'] as varchar)
    when 'species' then landed['species']
    when 'weight_kg' then cast(landed['weight_kg'] as varchar)
    else field(landed['attributes'], field_name)
end;
