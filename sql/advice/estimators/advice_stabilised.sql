-- The stability clause of the rfb and rb rules (ICES 2025): advice falls by at most 30% and rises
-- by at most 20%, but only while the index is not below its trigger.
create macro internal.advice_stabilised(advice_t, previous_t, b) as
case when b < 1 then advice_t else internal.advice_capped(advice_t, previous_t, 0.7, 1.2) end;
