-- The records of each map with their positions, and what is wrong with those that cannot be right.
-- part of: store_map_places
with read as (
    select
        r.*,
        m.effort_unit as per,
        m.cell_degrees,
        m.areas_file,
        m.code_field,
        m.latitude_column is not null as has_position,
        m.west,
        m.east,
        internal.map_degrees(r.cells[1], 'NS', m.has_minutes, 1) as y,
        internal.map_degrees(
            r.cells[2], 'EW', m.has_minutes, case when m.is_west_positive then -1 else 1 end
        ) as x,
        case
            when not meets_each(r.cells[4:], m.filters) then 'not selected by where'
            when r.is_total then 'a total of other rows'
            when r.sampled_fraction = 0 then 'not watched'
            when r.kind = 'trips' and m.effort_unit = 'hauls' and m.shows <> 'discards'
                then 'the trip lists no hauls'
            when not has_position then case when r.cells[3] is null then 'no area' end
            when r.cells[1] is null or r.cells[2] is null then 'no position'
            when x is null or y is null or abs(y) > 90 or (x = 0 and y = 0)
                then 'impossible position'
            when case when m.is_west_positive then -x else x end not between -180 and 360
                then 'impossible position'
        end as fault,
        case when fault is null then y end as exact_latitude,
        case when fault is null then round(x - 360 * floor((x + 180) / 360), 9) end
            as exact_longitude
    from (from $map_records) as r
    inner join internal.map_settings as m on m.study = $study and r.rule = m.rule
),

-- Where nine positions in ten have one sign, the range of those that have it.
usual as (
    select
        rule,
        sign(exact_longitude) as x_sign,
        min(exact_longitude) as x_low,
        max(exact_longitude) as x_high
    from read
    where exact_longitude is not null
    group by rule, x_sign
    qualify count(*) >= 0.9 * sum(count(*)) over (partition by rule)
),

usual_latitudes as (
    select
        rule,
        sign(exact_latitude) as y_sign,
        min(exact_latitude) as y_low,
        max(exact_latitude) as y_high
    from read
    where exact_latitude is not null
    group by rule, y_sign
    qualify count(*) >= 0.9 * sum(count(*)) over (partition by rule)
)

select
    r.* exclude (fault),
    -- Far from all the others, and among them if its sign is changed. A frame that holds it vouches for it.
    coalesce(r.fault, case
        when (r.exact_longitude - r.west + 720) % 360 <= r.east - r.west and r.y * v.y_sign > 0
            then null
        when
            -r.exact_longitude between u.x_low - 2 and u.x_high + 2
            and sign(r.exact_longitude) <> u.x_sign
            and least(
                (u.x_low - r.exact_longitude + 360) % 360,
                (r.exact_longitude - u.x_high + 360) % 360
            ) > 30
            then 'wrong sign'
        when
            -r.exact_latitude between v.y_low - 2 and v.y_high + 2
            and greatest(v.y_low - r.exact_latitude, r.exact_latitude - v.y_high) > 30
            then 'wrong sign'
    end) as fault
from read as r
left join usual as u on r.rule = u.rule
left join usual_latitudes as v on r.rule = v.rule;
