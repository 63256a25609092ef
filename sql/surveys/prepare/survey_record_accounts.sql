-- Sums `records` by outcome. A measure that a file does not give is not listed, if it gives another.
-- part of: the accounts of the rules on survey stations
with sums as (
    select
        a.section,
        r.kind,
        r.file,
        r.measure,
        r.outcome,
        count(*) as rows,
        sum(r.amount) as amount
    from records as r
    cross join asked as a
    group by all
)

select * from sums
qualify
    count(amount) over (partition by kind, file, measure) > 0
    or count(amount) over (partition by kind, file) = 0;
