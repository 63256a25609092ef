-- Which of 600 equal slices between two times a time falls in.
create macro internal.tag_slice(time, first_at, last_at) as
floor(600 * tag_days(first_at, time) / greatest(tag_days(first_at, last_at), 1e-5));
