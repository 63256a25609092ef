-- What a coefficient compares, in words.
create macro survival_contrast(covariate, level, baseline) as
survival_label(covariate) || coalesce(': ' || level || ' vs ' || baseline, '');
