-- What divides and multiplies an estimate with this CV to give its lognormal 95% limits.
create macro survey_error_factor(cv) as exp(z_95() * sqrt(ln(1 + cv * cv)));
