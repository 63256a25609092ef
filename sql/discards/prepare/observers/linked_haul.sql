-- The haul by which a row of catch is matched, given the study's row of catch_links.
create macro linked_haul(trip, haul, links) as
case when links['has_hauls'] or trip is null then haul end;
