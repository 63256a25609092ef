-- A limit, in whole tonnes if the rule asks. Halves round up, whatever the last binary digit.
create macro internal.harvest_rounded(limit_t, is_rounded) as
case when is_rounded then round(round(limit_t, 9)) else limit_t end;
