-- Ends the query with this message, unless it is NULL.
create macro internal.stop_if(fault) as case when fault is null then true else error(fault) end;
