"""Run with morphcheck on the PATH: python3 -m unittest discover examples"""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from batches import Edit, annotate, check

PAIRS = [("Я иду к врача .", "Я иду к врачу ."), ("Всё хорошо .", "Всё хорошо ."), ("Он , пришёл", "Он пришёл")]


class JsonLinesTests(unittest.TestCase):
    def test_each_pair_gets_its_edits(self) -> None:
        self.assertEqual(annotate(PAIRS), [[Edit(3, 4, "врачу", "R:NOUN:CASE")], [], [Edit(1, 2, "", "U:PUNCT")]])

    def test_findings_are_at_python_indices(self) -> None:
        texts = ["Всё хорошо.", '😀 "Да".\nЭто карова.']
        right, [finding] = check(texts)
        self.assertEqual(right, [])
        self.assertEqual((finding.start, finding.suggestions[0]), (texts[1].index("карова"), "корова"))

    def test_a_refusal_is_raised(self) -> None:
        with self.assertRaisesRegex(RuntimeError, "--scheme"):
            annotate(PAIRS, scheme="none")


class ShardTests(unittest.TestCase):
    def test_shards_give_what_one_call_gives(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            original, corrected = Path(folder, "original"), Path(folder, "corrected")
            original.write_text("".join(f"{pair[0]}\n" for pair in PAIRS), encoding="utf-8")
            corrected.write_text("".join(f"{pair[1]}\n" for pair in PAIRS), encoding="utf-8")
            flags = ["--scheme", "rulec"]
            whole = subprocess.check_output(["morphcheck", "annotate", "-orig", original, "-cor", corrected, *flags])
            script = Path(__file__).with_name("shard.sh")
            small_shards = os.environ | {"SHARD_LINES": "2"}
            sharded = subprocess.check_output([script, original, corrected, *flags], env=small_shards)
        self.assertIn(b"Noun:Case", whole)
        self.assertEqual(sharded, whole)
