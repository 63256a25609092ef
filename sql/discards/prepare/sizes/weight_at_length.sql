-- Round weight in kg by the length-weight relation a × length^b.
create macro weight_at_length(length_cm, a, b) as a * pow(length_cm, b);
