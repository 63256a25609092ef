-- A rate held within 0 to 1. Unlike least and greatest, it keeps NULL.
create macro capped_rate(rate) as case when rate < 0 then 0 when rate > 1 then 1 else rate end;
