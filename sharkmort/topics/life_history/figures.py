"""Growth curves, estimates of natural mortality, and the risk of decline."""

from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row


def life_history_growth(canvas: Canvas, rows: list[Row]) -> None:
    by_species = grouped(rows, "species")
    styles = list(grouped(rows, "curve"))
    panels = canvas.panels(len(by_species), columns=2, height_in=2.5)
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        for (curve, *_), points in grouped(own, "curve", "file", "line").items():
            style = canvas.line(styles.index(curve), markers=False)
            ages, lengths = canvas.values(points, "age"), canvas.values(points, "length_cm")
            axes.plot(ages, lengths, label=curve, **style)
        measures = {row["length_type"] for row in own}
        measure = (measures.pop() or "") if len(measures) == 1 else ""
        axes.set(title=species, xlabel="Age (years)")
        axes.set_ylabel(f"Length, {measure} (cm)" if measure else "Length (cm)")
        canvas.amount_axis(axes)
    canvas.legend(*panels)


def life_history_mortality(canvas: Canvas, rows: list[Row]) -> None:
    by_species, methods = grouped(rows, "species"), list(grouped(rows, "method"))
    height = 0.7 + 0.17 * len(methods)
    panels = canvas.panels(len(by_species), columns=3, height_in=height, sharey=True)
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        places = [methods.index(row["method"]) for row in own]
        limits = canvas.values(own, "ci_low"), canvas.values(own, "ci_high")
        axes.hlines(places, *limits, color="black", linewidth=0.8)
        axes.plot(canvas.values(own, "m"), places, **canvas.points(0))
        axes.set(title=species, xlabel="M (per year)")
        axes.set_xlim(0, axes.get_xlim()[1] * 1.05)
        axes.grid(axis="y")
    panels[0].set_yticks(range(len(methods)), methods)
    panels[0].set_ylim(len(methods) - 0.5, -0.5)


def life_history_risk(canvas: Canvas, rows: list[Row]) -> None:
    by_rule = grouped(rows, "rule")
    ages = sorted(grouped(rows, "age_at_first_capture"))
    panels = canvas.panels(len(by_rule), columns=2, height_in=2.6)
    for axes, (rule, own) in zip(panels, by_rule.items(), strict=True):
        for age, points in grouped(own, "age_at_first_capture").items():
            f, risk = canvas.values(points, "f"), 100 * canvas.values(points, "risk")
            axes.plot(f, risk, label=f"Fished from age {age}", **canvas.line(ages.index(age)))
        axes.set(title=rule, xlabel="Fishing mortality (per year)", ylabel="Risk of decline (%)")
        axes.set_ylim(-3, 103)
        axes.grid(axis="y")
    canvas.legend(*panels)


FIGURES = [life_history_growth, life_history_mortality, life_history_risk]
