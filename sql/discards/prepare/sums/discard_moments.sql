-- The sums over clusters for one measure and fate: of discards d, of y and z as in discard_sums,
-- and with the other fate's y.
create macro discard_moments(d, y, other, z, takes_logs) as
{
    'observed': sum(d),
    'largest': max(d),
    'positives': count(case when d > 0 then 1 end),
    'sum_y': sum(y),
    'sum_yy': sum(y * y),
    'sum_yz': sum(y * z),
    'sum_other': sum(other),
    'sum_y_other': sum(y * other),
    'sum_log': sum(case when takes_logs and y > 0 then ln(y) end),
    'sum_log_squared': sum(case when takes_logs and y > 0 then pow(ln(y), 2) end)
};
