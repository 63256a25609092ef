-- A number or weight of 0 beside the other above 0 stands for one that is not known.
create macro internal.unless_contradicted(amount, other) as
case when amount = 0 and other > 0 then null else amount end;
