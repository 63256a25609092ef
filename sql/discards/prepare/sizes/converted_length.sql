-- One length from another by a straight line; NULL where the line gives no positive length.
create macro converted_length(length_cm, intercept_cm, slope) as
case when intercept_cm + slope * length_cm > 0 then intercept_cm + slope * length_cm end;
