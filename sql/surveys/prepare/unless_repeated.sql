-- An amount of a record, or 0 if its name is among those that the record repeats from another.
create macro internal.unless_repeated(amount, amount_name, repeated) as
case when list_contains(repeated, amount_name) then 0 * amount else amount end;
