-- Signed degrees from the parts of a written position; NULL if they contradict each other.
create macro internal.map_degrees_of_parts(parts, letters, has_minutes, unsigned) as
case
    when parts['letter'] = '' then case when parts['sign'] = '-' then -unsigned else unsigned end
    when parts['sign'] <> '' or not contains(letters, parts['letter']) then null
    when parts['letter'] in ('S', 'W') then -1
    else 1
end * case
    when parts['minutes'] <> ''
        then case
                when
                    try_cast(parts['minutes'] as double) < 60
                    and try_cast('0' || parts['seconds'] as double) < 60
                    then try_cast(parts['degrees'] as double)
                        + try_cast(parts['minutes'] as double) / 60
                        + try_cast('0' || parts['seconds'] as double) / 3600
            end
    when not has_minutes then try_cast(parts['degrees'] as double)
    when try_cast(parts['degrees'] as double) % 100 < 60
        then floor(try_cast(parts['degrees'] as double) / 100)
            + try_cast(parts['degrees'] as double) % 100 / 60
end;
