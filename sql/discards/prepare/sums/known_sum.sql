-- A sum as it is stored: 0 where nothing was seen, and NULL where a missing value entered it.
create macro known_sum(amount, is_seen) as
case when not is_seen then 0 when isfinite(amount) then amount end;
