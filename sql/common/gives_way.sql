-- Whether a rule leaves a row out because it counts the same fishing on other rows.
create macro internal.gives_way(twins, filters, strata, parts) as
case
    when twins is null then false
    else len(internal.twins_counted(twins, filters, strata, parts)) > 0
end;
