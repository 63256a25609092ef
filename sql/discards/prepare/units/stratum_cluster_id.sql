-- A number for a cluster. Clusters form within strata, so a vessel in two strata is two clusters.
create macro stratum_cluster_id(year, stratum, cluster_name) as
cast(md5_number_lower(concat_ws('|', year, stratum, cluster_name)) >> 1 as bigint);
