-- Delayed survival as the product of condition scores (Braccini et al. 2012).
-- One row is an animal, or a count of like animals.
-- score_product [proportion]: Product of the scores; NULL if one that its file uses is empty.
-- delayed_survival [proportion]: The published mean if one is given, else the product.
create view condition_results as
with scored as (
    select
        *,
        [activity_score, wounds_score, sea_lice_score, skin_damage_score, other_score] as scores,
        sign(count(activity_score) over same_file) + sign(count(wounds_score) over same_file)
        + sign(count(sea_lice_score) over same_file) + sign(count(skin_damage_score) over same_file)
        + sign(count(other_score) over same_file) as scores_in_use
    from condition_scores
    window same_file as (partition by part_id, source)
),

multiplied as (
    select
        *,
        case
            when status_at_haul = 'alive' and list_count(scores) = scores_in_use
                then list_product(scores)
        end as score_product
    from scored
)

select
    study,
    source,
    species,
    gear,
    status_at_haul,
    number,
    score_product,
    case when status_at_haul = 'alive' then coalesce(delayed_survival, score_product) end
        as delayed_survival,
    file,
    line,
    fields
from multiplied;
