-- The sum of (a - c z)(b - d z), from the sums of products of a, b and z.
create macro residual_products(sum_ab, sum_az, sum_bz, sum_zz, c, d) as
case
    when c = 0 and d = 0 then sum_ab
    else sum_ab - d * sum_az - c * sum_bz + c * d * sum_zz
end;
