-- A where that every row of catch_history passes.
create macro internal.catch_anything() as
main.catch_where('component', ['total', 'landings', 'discards', 'live_discards']);
