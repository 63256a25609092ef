-- Mean weight over the sexes, of a row of survey_mean_weights.
create macro survey_mean_kg(female_kg, male_kg, female_share) as
female_share * female_kg + (1 - female_share) * male_kg;
