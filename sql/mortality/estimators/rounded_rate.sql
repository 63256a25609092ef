-- A rate rounded to a step such as 0.01, halves upwards; unchanged if the step is NULL.
create macro rounded_rate(rate, step) as
coalesce(round(round(round(rate / step, 9)) * step, 12), rate);
