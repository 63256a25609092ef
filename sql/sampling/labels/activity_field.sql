-- One column or attribute of a row of fishing_activity, by name and as text.
create macro activity_field(activity, field_name) as
case
    when field_name = 'haul' and activity['haul'] is not null then activity['haul']
    else coalesce(fishing_field(activity, field_name), field(activity['trip_attributes'], field_name))
end;
