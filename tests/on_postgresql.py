"""Runs a command with the tests pointed at a PostgreSQL server of its own.

python -m tests.on_postgresql make test ARGS="-m database"
"""

import os
import subprocess
import sys

from tests.production.stack import Stack

if __name__ == "__main__":
    with Stack(services=()) as stack:
        stack.sql("ALTER SYSTEM SET fsync = off")
        stack.sql("SELECT pg_reload_conf()")
        url = stack.variables("web")["DATABASE_URL"]
        password = stack.settings["POSTGRES_PASSWORD"]
        variables = {**os.environ, "RAILCST_TEST_DATABASE_URL": url, "PGPASSWORD": password}
        sys.exit(subprocess.run(sys.argv[1:], env=variables).returncode)
