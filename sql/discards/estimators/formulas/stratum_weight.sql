-- What multiplies a stratum's sums of squares about its means in the variance of a raised total:
-- (N/n)² (1 - n/N) n/(n - 1). A stratum of one unit adds no variance.
create macro internal.stratum_weight(units, clusters, units_fleet, is_clustered) as
pow(units_fleet / units, 2) * coalesce(residual_inflation(clusters, units_fleet, is_clustered), 0);
