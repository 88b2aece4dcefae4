"""How a table was read, for a dry run: on the console and as JSON."""

import json

from rich.console import Console

from scantling.inputs.tables.account import Account
from scantling.output.console.studies import print_studies
from scantling.output.console.terminal import plain
from scantling.output.json.result import FORMAT, Json
from scantling.studies.audit_tables import account_table


def print_account(console: Console, account: Account, summary: str) -> None:
    print_studies(console, [account_table(account)])
    console.print(plain(summary), soft_wrap=True)


def account_json(account: Account) -> list[Json]:
    return [
        {
            "kind": entry.kind,
            "place": str(entry.place),
            "typed": entry.typed,
            "taken_as": entry.taken_as,
            "used": entry.used,
            "withholds": bool(entry.remedy),
            "remedy": entry.remedy,
        }
        for entry in account.entries
    ]


def dry_run_json(account: Account, names: list[str]) -> str:
    warnings = list(map(str, account.all_warnings()))
    return json.dumps({"format": FORMAT, "account": account_json(account), "subjects": names, "doubts": warnings})
