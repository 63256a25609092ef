-- A row's amount of a denominator other than its count of trips; NULL unless it is a number from
-- 0 up.
create macro fishing_amount(fishing, per) as
case
    when per = 'kept_kg' then fishing['kept_kg']
    when per = 'effort' then fishing['effort']
    when try_cast(field(fishing['attributes'], per) as double) between 0 and 1e300
        then try_cast(field(fishing['attributes'], per) as double)
end;
