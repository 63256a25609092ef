-- No where at all, in the type that catch_selected takes.
create macro internal.catch_anything() as
case when false then main.catch_where('component', ['total']) end;
