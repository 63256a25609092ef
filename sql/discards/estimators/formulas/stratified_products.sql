-- A stratum's sum of products, as a combined ratio takes it: about the stratum's own means, and
-- weighted. Other estimators have no weight, and take the sum as it is.
create macro stratified_products(sum_ab, sum_a, sum_b, clusters, weight) as
case
    when weight is null then sum_ab
    when weight = 0 or sum_ab = 0 and sum_a = 0 then 0
    else weight * (sum_ab - sum_a * sum_b / clusters)
end;
