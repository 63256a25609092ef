-- One row. A macro that opens its `from` with this is checked when it is called, and not when it is
-- made: DuckDB would otherwise refuse an argument named as a column is, such as study.
create macro internal.bound_when_called(argument) as table
    select 1 as one from range(case when argument is null then 1 else 1 end);
