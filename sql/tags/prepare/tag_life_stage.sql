-- Juvenile below the length at maturity of its sex, and adult from it. An animal of unknown sex
-- has a stage only if both sexes would give the same.
create macro tag_life_stage(sex, length_cm, female_cm, male_cm) as
case
    when (sex is not distinct from 'male' or length_cm < female_cm)
        and (sex is not distinct from 'female' or length_cm < male_cm)
        then 'juvenile'
    when (sex is not distinct from 'male' or length_cm >= female_cm)
        and (sex is not distinct from 'female' or length_cm >= male_cm)
        then 'adult'
end;
