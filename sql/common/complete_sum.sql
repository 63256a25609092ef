-- A sum that is NULL if any of its terms is: a missing part must not count as 0.
create macro complete_sum(term) as case when count(term) = count(*) then sum(term) end;
