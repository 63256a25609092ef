-- An aggregate of rows of catch_history: the component that a year's catch leaves out, if any.
create macro internal.catch_shortfall(component) as
case
    when bool_and(component = 'landings') then 'discards'
    when bool_and(component = 'discards') then 'landings'
end;
