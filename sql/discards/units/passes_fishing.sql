-- Whether a row of fishing meets every condition, reading only the columns that they name.
create macro passes_fishing(fishing, filters) as
case
    when len(filters) = 0 then true
    else meets_each([fishing_field(fishing, wanted['column_name']) for wanted in filters], filters)
end;
