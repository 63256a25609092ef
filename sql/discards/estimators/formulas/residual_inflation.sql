-- What turns a sum of squared residuals into the variance of their total: m / (m - 1), and the
-- finite-population factor unless they are clusters. One unit or cluster gives no variance.
create macro residual_inflation(clusters, units_fleet, is_clustered) as
case
    when clusters > 1
        then clusters / (clusters - 1)
            * case when is_clustered then 1 else finite_population_factor(clusters, units_fleet) end
end;
