-- Labels in words, to follow the subject of a message.
create macro internal.catch_label_words(labels) as
case
    when len(labels) > 0
        then ' ('
            || array_to_string([label['key'] || ' ' || label['value'] for label in labels], ', ')
            || ')'
    else ''
end;
