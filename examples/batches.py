"""Drives morphcheck from Python: one process for a whole batch, with JSON Lines in and out."""

import json
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

FAILED = 2


@dataclass(frozen=True)
class Edit:
    """Tokens start to end of the original, and what replaces them."""

    start: int
    end: int
    correction: str
    label: str


@dataclass(frozen=True)
class Finding:
    """An error. Its start is an index into the Python string that was checked."""

    start: int
    text: str
    rule: str
    message: str
    suggestions: list[str]


def annotate(pairs: Sequence[tuple[str, str]], scheme: str = "errant") -> list[list[Edit]]:
    """The labelled edits of each pair of an original and its correction."""
    lines = [
        json.dumps({"id": number, "original": original, "corrected": corrected})
        for number, (original, corrected) in enumerate(pairs)
    ]
    edits: list[list[Edit]] = [[] for _ in pairs]
    for row in _run(["annotate", "--scheme", scheme], lines):
        edit = Edit(int(row["edit_start"]), int(row["edit_end"]), row["edit_correction"] or "", row["edit_label"])
        edits[int(row["id"])].append(edit)
    return edits


def check(texts: Sequence[str], language: str = "en") -> list[list[Finding]]:
    """The errors of each text."""
    lines = [json.dumps({"text": text}) for text in texts]
    findings: list[list[Finding]] = [[] for _ in texts]
    for row in _run(["check", "--lang", language], lines):
        # Places are those of the input, where json.dumps has escaped the text.
        before = lines[row["line"] - 1][: row["column"] - 1]
        start = len(json.loads(before + '"}')["text"])
        findings[row["line"] - 1].append(Finding(start, row["text"], row["rule"], row["message"], row["suggestions"]))
    return findings


def _run(arguments: list[str], lines: list[str]) -> list[dict[str, Any]]:
    if not lines:
        return []
    command = ["morphcheck", *arguments, "--input", "jsonl", "--format", "jsonl", "-"]
    done = subprocess.run(command, input="\n".join(lines) + "\n", capture_output=True, encoding="utf-8", check=False)
    if not 0 <= done.returncode < FAILED:
        raise RuntimeError(done.stderr.strip())

    # str.splitlines would also cut at characters that JSON leaves inside a string.
    return [json.loads(line) for line in done.stdout.split("\n") if line]


if __name__ == "__main__":
    print(annotate([("Я иду к врача.", "Я иду к врачу.")]))
    print(check(["Он ждал до последного дня."]))
