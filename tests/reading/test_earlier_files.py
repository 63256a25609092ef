"""Files that were read before there were receipts show the totals of their rows."""

import gzip

import duckdb

from sharkmort.store.migrations import apply_migration, pending_migrations
from tests.helpers import ROOT


def test_the_migration_totals_them(tmp_path):
    packed = ROOT / "tests" / "releases" / "format_12.duckdb.gz"
    (tmp_path / "old.duckdb").write_bytes(gzip.decompress(packed.read_bytes()))
    with duckdb.connect(tmp_path / "old.duckdb") as con:
        [(animals,)] = con.execute("select sum(number) from loaded_catch").fetchall()
        for migration in pending_migrations(con):
            if migration.version <= 14:
                apply_migration(con, migration)
        found = con.execute(
            """select
                (select sum(amount) from internal.file_accounts
                    where kind = 'catch' and measure = 'number' and outcome = 'used'),
                (select count(*) from parts anti join internal.file_accounts using (part_id)
                    where role = 'source'),
                (select count(*) from parts anti join internal.file_readings using (part_id)
                    where role = 'source')"""
        ).fetchall()
    assert animals > 0
    assert found == [(animals, 0, 0)]
