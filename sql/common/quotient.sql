-- A quotient that is NULL, not infinite, where the divisor is 0.
create macro quotient(dividend, divisor) as dividend / nullif(divisor, 0);
