"""The words by which agencies' headers, codes and file names are recognised."""

from sharkmort.names import word_set

_ID = "(_?(id|no|nr|num|number|key|code|name|ref))?"
_COUNT = "(n|no|num|number|total|tot)_?(of_)?"
_OF = r"(\w+_)?"
_UNIT = r"(_\w+)*"
# For each of our columns, patterns on a header's words. The first that any header fits is taken.
HEADERS = {
    "year": ["(f|fish|fishing|crop|survey|calendar)?_?(year|yr)", "fy|año|ano|année|jahr|season"],
    "date": [f"{_OF}date(_?time)?|fecha|datum", "date_\\w+"],
    "month": ["month|mon|mes"],
    "quarter": ["quarter|qtr|quart"],
    "trip": [f"(obs_?|observer_|fishing_)?(trip|voyage|cruise|marea){_ID}"],
    "haul": [f"(haul|tow|set|shot|event|operation|lance){_ID}", f"station{_ID}"],
    "vessel": [f"(vessel|ves|boat|ship|barco|hull){_ID}", f"(permit|cfr|callsign){_ID}"],
    "survey": [f"(survey|project|programme|program){_ID}"],
    "area": [f"{_OF}(area|zone|stratum|region|division|subarea|fma|qma){_ID}"],
    "gear": [f"(gear|metier|fishing_method|method)(_?type)?{_ID}"],
    "target": [f"target(_species|_sp)?{_ID}"],
    "species": [f"(species|spp?|spec|taxon|especie){_ID}", "(common|scientific|sci)_?name"],
    "fate": [f"(fate|disp|disposition|disposal|catch_category|outcome){_ID}"],
    "status_at_haul": [f"(status|condition|life_status|haulback_status){_ID}"],
    "sex": [f"(sex|gender){_ID}"],
    "kept_kg": [f"{_OF}(kept|landed|landings?|retained|target_catch){_UNIT}"],
    "trips": [f"({_COUNT})?trips"],
    "hauls": [f"({_COUNT})?(hauls|tows|sets|shots)"],
    "vessels": [f"({_COUNT})?(vessels|boats)"],
    "hooks_ineffective": ["hooks_(inval|invalid|ineffective|bent|broken)\\w*"],
    "hooks_observed": ["hooks_(obs|observed|counted|sampled)"],
    "hooks": [f"({_COUNT})?hooks(_(tot|total|set|hauled|retrieved))?"],
    "effort": [
        f"effort{_UNIT}",
        f"({_COUNT}|1000_|thousand_)?hooks(_(tot|total|set|1000|1000s|000|000s|thousands))?",
        "((tow|soak|fishing|trawl)_)?(hours|hrs|duration)(_\\w+)?",
        "((sea|fishing)_)?days(_(fished|at_sea))?",
    ],
    "depth_m": [f"((avg|mean|bottom|gear)_)?depth{_UNIT}"],
    "number": [f"count|counts|n|qty|quantity|numbers?|individuals|({_COUNT})(caught|animals|fish)"],
    "weight_kg": [f"{_OF}(weight|wt|wgt){_UNIT}", "kg|lbs?|pounds"],
    "fork_length_cm": [f"(fl|fork_?length|fork_len){_UNIT}"],
    "total_length_cm": [f"(tl|total_?length|total_len){_UNIT}"],
    "catch_t": [f"(catch|landings?|landed|tonnes|pounds|lbs?|mt){_UNIT}"],
}
# These must hold numbers.
NUMERIC = word_set(
    "kept_kg trips hauls vessels hooks hooks_observed hooks_ineffective effort depth_m number"
    " weight_kg fork_length_cm total_length_cm catch_t month quarter"
)
# Beside A or L for alive, D is dead. Alone, it may as well be discarded.
LETTERS = {
    "fate": {"a": "live", "l": "live", "d": "dead", "k": "kept", "u": "unknown"},
    "status_at_haul": {"a": "alive", "l": "alive", "d": "dead", "u": "unknown"},
}
OF_THE_FLEET = word_set(
    "fleet logbook logbooks log effort landings commercial tickets totals census"
)
OF_OBSERVERS = word_set("obs observer observers observed sample samples sampled em")
OF_HAULS = word_set("haul hauls tow tows set sets shot shots")
OF_COUNTS = word_set("n no num number numbers count")
# Numbers that are never a species' catch.
NOT_CATCH = word_set(
    "id key code lat latitude lon long longitude depth temp temperature sst hook hooks hbf bait"
    " light season mesh speed time hour hours day days week length size age trip set haul tow"
    " station fleet flag crew effort total sets trips year month area soak moon wind gt hp kw loa"
    " variance var se sd cv"
)
# Attributes that are worth stratifying by, where observers and fleet both have them.
STRATA = ("area", "gear", "fleet", "sector", "fishery", "target", "quarter")
# By these the header row is told from titles. None of them is a likely value of a cell.
KNOWN_HEADERS = word_set(
    "year fyear yr date month trip trip_id haul set_no vessel area zone gear species fate trips"
    " effort hooks tag ptt"
)
