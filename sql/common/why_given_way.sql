-- How the accounts name a row that gives_way leaves out.
create macro internal.why_given_way(twins) as
case
    when list_bool_and([twin['is_part'] for twin in twins])
        then 'part of a total that is used'
    else 'a total of other rows'
end;
