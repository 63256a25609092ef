-- A region and vintage in words, to follow the subject of a message.
create macro catch_place(region, vintage) as
concat(' in ' || region, ' (vintage ' || vintage || ')');
