-- The age in years that 1.5% of animals reach at natural mortality m per year; NULL unless m > 0.
-- Bowlby et al. (2021): longevity = −ln(0.015) / M.
create macro longevity_from_m(m) as case when m > 0 then -ln(0.015) / m end;
