-- Why a rate, or its variance, cannot be estimated; NULL if both can.
create macro internal.rate_reason(
    measure, sum_d, sum_k, variance, squares, clusters, is_clustered
) as
case
    when sum_d is null then 'A discard''s ' || replace(measure, '_kg', '') || ' is missing'
    when sum_k = 0 then 'The observed denominator is 0'
    when variance is not null then null
    when (squares is null and clusters > 1) or clusters is null
        then 'Observer totals give no variance, unless one is supplied for this very stratum'
    when is_clustered then 'One cluster gives no variance'
    else 'One unit gives no variance'
end;
