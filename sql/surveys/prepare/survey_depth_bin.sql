-- The number of the depth bin, from 0, where each of the breaks begins a new one.
create macro survey_depth_bin(depth_m, breaks_m) as
len([began_m for began_m in breaks_m if began_m <= depth_m]);
