-- A length from the first of fork, total and precaudal length that is known and has a relation.
create macro length_from_any(fork_cm, total_cm, precaudal_cm, intercepts_cm, slopes) as
coalesce(
    converted_length(fork_cm, intercepts_cm[1], slopes[1]),
    converted_length(total_cm, intercepts_cm[2], slopes[2]),
    converted_length(precaudal_cm, intercepts_cm[3], slopes[3])
);
