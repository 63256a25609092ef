-- Advice held between two multiples of the previous advice. Unlike least and greatest, it keeps NULL.
create macro internal.advice_capped(advice_t, previous_t, lowest, highest) as
case
    when advice_t < lowest * previous_t then lowest * previous_t
    when advice_t > highest * previous_t then highest * previous_t
    else advice_t
end;
