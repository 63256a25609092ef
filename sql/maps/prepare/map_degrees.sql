-- A latitude or longitude in signed degrees, or NULL if the text is none. It reads 54.5, 54,5, 54.5N
-- and 54°30'00"N, and with has_minutes 5430. `letters` is NS or EW; `unsigned` is 1, or -1 where a
-- number with no sign or letter lies west.
create macro internal.map_degrees(given, letters, has_minutes, unsigned) as
case
    when not has_minutes and isfinite(try_cast(given as double))
        then unsigned * try_cast(given as double)
    else internal.map_degrees_of_parts(
            regexp_extract(
                upper(replace(replace(trim(given), ',', '.'), '−', '-')),
                '^([-+]?)([0-9.]+)(?:[°º ]+([0-9.]+)(?:[''′ ]+([0-9.]+))?)?[°º''′"″ ]*([NSEW]?)$',
                ['sign', 'degrees', 'minutes', 'seconds', 'letter']
            ),
            letters, has_minutes, unsigned
        )
end;
