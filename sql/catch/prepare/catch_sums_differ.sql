-- Whether parts miss their total by more than both their rounding and a thousandth of the total.
create macro catch_sums_differ(parts_t, total_t, rounding_t) as
abs(parts_t - total_t) > greatest(rounding_t + 1e-9, total_t / 1000);
