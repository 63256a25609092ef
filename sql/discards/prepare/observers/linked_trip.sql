-- The trip by which a row of catch is matched, given the study's row of catch_links.
create macro linked_trip(trip, haul, links) as
case when haul is null or links['hauls_name_trips'] or not links['has_hauls'] then trip end;
