-- A species' name without case, spaces or punctuation: surveys and catch accounts spell it apart.
create macro harvest_species_key(species) as regexp_replace(lower(species), '[\s_.,/-]', '', 'g');
