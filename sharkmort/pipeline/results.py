"""Runs the steps of a study, reusing each stored result whose inputs have not changed."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module

import duckdb

from sharkmort import progress
from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.pipeline.step_order import ordered_steps, tables_behind
from sharkmort.store.connect import register_for
from sharkmort.store.parts import Draft, Part, fingerprint
from sharkmort.store.planning import is_small, joins_as_written, suited_to
from sharkmort.store.queries import fetch_rows, fetch_value
from sharkmort.store.snapshots import Snapshots
from sharkmort.store.versions import code_checksum, made_by
from sharkmort.study.rule import Rule
from sharkmort.threads import second_thread

MAX_WARNINGS_PER_CHECK = 1000


def compute_results(draft: Draft, rules: Sequence[Rule]) -> list[Part]:
    """Add every result to the draft. Returns the parts that had to be computed."""
    present = {part.kind for part in draft.parts}
    present |= {table.removeprefix("loaded_") for p in draft.parts for table in p.table_names}
    declared = (table for rule in rules for table, rows in rule.rows().items() if rows)
    present |= {table.removeprefix("declared_") for table in declared}
    runs = [
        (step, rule)
        for step in ordered_steps()
        if not step.needs or present.intersection(step.needs)
        for rule in filter(step.runs_for, rules)
    ]
    with second_thread() as meanwhile, suited_to(draft.con, _rows(draft)):
        for module in _imports_ahead(draft, runs):
            meanwhile.submit(import_module, module)
        return _run_all(draft, runs, rules)


def _imports_ahead(draft: Draft, runs: Sequence[tuple[Step, Rule]]) -> list[str]:
    """Those of the steps that are likely to run, because the data or their rule is new."""
    before = {part.part_id for part in draft.before}
    new = {p.kind if p.role == "rule" else p.role for p in draft.parts if p.part_id not in before}
    return [name for step, _ in runs if new & {"source", step.for_each} for name in step.imports]


def _run_all(draft: Draft, runs: Sequence[tuple[Step, Rule]], rules: Sequence[Rule]) -> list[Part]:
    snapshots = Snapshots(draft.con, draft.study)
    computed = []
    faults: list[Fault] = []
    refused: list[Fault] = []
    for index, (step, rule) in enumerate(runs):
        if refused and step is not runs[index - 1][0]:  # one rule's faults do not hide the next's
            break
        if step.stores:
            raise_faults(faults)
        inputs = _inputs(draft, step, rule, rules)
        mark = fingerprint(step.name, rule.name, inputs, code_checksum())
        if not inputs or draft.reuse(mark):
            continue
        progress.announce(f"Computing {step.name} for {rule.name}")
        name = None if step.for_each == "study" else rule.name
        part = draft.new_part(
            "result", rule.section, name, mark, step=step.name, inputs=inputs, definition=made_by()
        )
        draft.show()
        try:
            _take_snapshots(snapshots, draft, [step for step, _ in runs[index:]])
            is_steered = step.joins_as_written and not is_small(_rows(draft))
            with joins_as_written(draft.con) if is_steered else nullcontext():
                faults += _run(draft, step, rule, part)
        except InputError as error:
            refused += error.faults
        except duckdb.Error as error:
            error.add_note(f"in the step {step.name}, for {rule.name}")
            raise
        draft.seal(part)
        computed.append(part)
    raise_faults(faults + refused)
    snapshots.drop()
    return computed


def _take_snapshots(snapshots: Snapshots, draft: Draft, to_come: Sequence[Step]) -> None:
    rows: Counter[str] = Counter()
    for part in draft.parts:
        rows.update(dict.fromkeys(part.table_names, part.row_count))
    reads = Counter(name for step in to_come for name in step.reads)
    snapshots.take(to_come[0].reads, reads, rows, {name for s in to_come for name in s.stores})


def _inputs(draft: Draft, step: Step, rule: Rule, rules: Sequence[Rule]) -> list[dict[str, int]]:
    """The parts that can affect a step: of a kind of rule that is named, only those named."""
    named = _with_references(rule, rules) if step.for_each != "study" else set()
    narrowed = {section for section, _ in named}
    behind = tables_behind(step.name)
    # A query sees another rule only through tables.
    used_whole = named if step.run else named & {(rule.section, rule.name)}

    def matters(part: Part) -> bool:
        if part.role == "rule" and (step.reads_rules or (part.kind, part.name) in used_whole):
            return True
        if part.role != "source" and part.kind in narrowed and (part.kind, part.name) not in named:
            return False
        return not behind.isdisjoint(part.table_names)

    parts = sorted(filter(matters, draft.parts), key=lambda part: part.part_id)
    return [{"part_id": part.part_id, "checksum": draft.checksum_now(part)} for part in parts]


def _with_references(rule: Rule, rules: Sequence[Rule]) -> set[tuple[str, str]]:
    by_key = {(other.section, other.name): other for other in rules}
    found: set[tuple[str, str]] = set()
    waiting = [(rule.section, rule.name)]
    while waiting:
        if (key := waiting.pop()) not in found:
            found.add(key)
            waiting += by_key[key].references()
    return found


def _run(draft: Draft, step: Step, rule: Rule, part: Part) -> list[Fault]:
    """Store the step's rows in the part, or return the faults that a blocking check found."""
    if step.run:
        rows = step.run(draft.con, draft.study, rule)
        draft.write(part, {table: rows.get(table, []) for table in step.stores})
        return []
    query = (step.query or "").strip().removesuffix(";")
    register_for(draft.con, query)
    given = {"study": draft.study, "rule": rule.name}
    values = {name: value for name, value in given.items() if re.search(rf"\${name}\b", query)}
    if not step.stores:
        found = fetch_rows(draft.con, f"from ({query}\n) limit {MAX_FAULTS_LISTED + 1}", values)
        return [_fault(row, part.name) for row in found]
    [table] = step.stores
    if table == WARNINGS_TABLE:
        found = fetch_rows(draft.con, f"from ({query}\n) limit {MAX_WARNINGS_PER_CHECK}", values)
        draft.write(part, {table: [{"rule": part.name, "code": step.name, **r} for r in found]})
        return []
    part.table_names.append(table)
    numbered = f"select {part.part_id} as part_id, row_number() over () as position, *"
    insert = f"insert into {table} by name {numbered} from"
    if is_small(_rows(draft)):
        part.row_count = fetch_value(draft.con, f"{insert} ({query}\n)", values)
        return []
    # Only the rows of a table can be numbered on several threads.
    draft.con.execute(f"create temp table unnumbered as from ({query}\n)", values)
    part.row_count = fetch_value(draft.con, f"{insert} unnumbered")
    draft.con.execute("drop table unnumbered")
    return []


def _rows(draft: Draft) -> int:
    return sum(part.row_count for part in draft.parts if part.role == "source")


def _fault(row: dict[str, object], rule: str | None) -> Fault:
    fields = {"rule": rule, **row}
    fields["column"] = fields.pop("column_name", None)
    fields["value"] = None if fields.get("value") is None else str(fields["value"])
    return Fault(**fields)  # type: ignore[arg-type]
