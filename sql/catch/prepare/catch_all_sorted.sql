-- Every row of catch_history, sorted as no filter would sort it.
create view internal.catch_all_sorted as
select * from internal.catch_sorted(null, internal.catch_anything());
