-- Whether an area is named as the whole of its survey would be.
create macro biomass_area_is_whole(area, survey) as
area is null or lower(area) in (lower(survey), 'all');
