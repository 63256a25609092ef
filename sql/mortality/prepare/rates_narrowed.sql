-- The species or gears of a rate that a rule wants. [NULL] has them all, and [] wants them all.
create macro rates_narrowed(held, wanted) as
case
    when len(wanted) = 0 then held
    when held[1] is null then wanted
    else [item for item in held if list_contains(wanted, item)]
end;
