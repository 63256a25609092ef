-- The lengths at maturity of both sexes. One row is a species.
-- female_cm [cm]: Fork length at which half the females are mature.
-- male_cm [cm]: Fork length at which half the males are mature.
create view tag_maturity as
select
    study,
    species,
    min(fork_length_cm) filter (where sex = 'female') as female_cm,
    min(fork_length_cm) filter (where sex = 'male') as male_cm
from maturity_lengths
group by study, species;
