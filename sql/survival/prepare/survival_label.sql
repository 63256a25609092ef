-- A covariate's column name in words: fork_length_cm is Fork length (cm).
create macro survival_label(covariate) as
upper(left(covariate, 1))
|| replace(regexp_replace(substr(covariate, 2), '_(cm|mm|m|kg|days|hours)$', ' (\1)'), '_', ' ');
