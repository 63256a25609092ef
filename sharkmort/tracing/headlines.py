"""One or two results of each study, for the demo to print."""

from sharkmort.store.queries import Connection

# Each gives a study's first rule its latest year: study, what it is, and the value.
_FIRST_RULE = "select study, arg_min(rule, position) as rule from rules where kind = ? group by all"
_HEADLINES = {
    "discards": """
        select study, format('Discards of {}, {} ({})', species, year, measure),
            format('{:,.0f}', estimate)
        from discard_totals semi join first_rule using (study, rule) where estimate > 0
        qualify row_number() over (partition by study order by year desc, species, measure) = 1""",
    "mortality": """
        select study, 'Post-release mortality, ' || coalesce(gear, rule),
            format('{:.0f}% ({:.0f} to {:.0f})', 100 * base, 100 * low, 100 * high)
        from mortality_rates semi join first_rule using (study, rule) where base is not null""",
    "removals": """
        select study, format('Removals of {}, {} ({})', species, year, measure),
            format('{:,.0f}', total)
        from total_removals semi join first_rule using (study, rule)
        where scenario = 'base' and total > 0
        qualify row_number() over (partition by study order by year desc, species, measure) = 1""",
    "harvest": """
        select study, 'Catch limits, ' || rule, format('OFL {:,.0f} t, ABC {:,.0f} t', ofl_t, abc_t)
        from harvest_totals semi join first_rule using (study, rule) where ofl_t is not null""",
}


def headlines(con: Connection) -> list[tuple[str, str, str]]:
    labels = dict(
        con.execute(
            "select study, study || if(simulated, ' (simulated)', '') from studies"
        ).fetchall()
    )
    found = [
        (labels[study], result, value)
        for kind, query in _HEADLINES.items()
        for study, result, value in con.execute(
            f"with first_rule as ({_FIRST_RULE}) from ({query}) order by all", [kind]
        ).fetchall()
    ]
    return sorted(found, key=lambda row: row[0])
