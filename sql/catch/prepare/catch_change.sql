-- The change from one value to another, as a proportion of the first; NULL from 0 to more.
create macro catch_change(earlier, later) as
case when earlier = later then 0 else later / nullif(earlier, 0) - 1 end;
