-- What divides and multiplies an estimate with this CV to give its lognormal 95% limits.
--
-- C = exp(z √ln(1 + CV²)) (Burnham et al. 1987, American Fisheries Society Monograph 5).
create macro survey_error_factor(cv) as exp(z_95() * sqrt(ln(1 + cv * cv)));
