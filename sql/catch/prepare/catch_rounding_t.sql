-- How far a weight may lie from its unrounded value, judged by its last digit.
create macro catch_rounding_t(tonnes) as
case
    when tonnes = round(tonnes) then 0.5
    when tonnes = round(tonnes, 1) then 0.05
    when tonnes = round(tonnes, 2) then 0.005
    else 0.0005
end;
