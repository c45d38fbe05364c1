"""Prints, for each trial of its input, which of its texts llguidance lets a model write."""

import json
import sys

from llguidance import LLMatcher, LLTokenizer

tokenizer = LLTokenizer("byte")


def verdicts(schema, texts):
    start = LLMatcher(tokenizer, LLMatcher.grammar_from_json_schema(schema), log_level=0)
    if start.is_error():
        sys.exit(f"llguidance refuses a schema: {start.get_error()}\n{schema}")
    for text in texts:
        matcher = start.deep_copy()
        yield matcher.consume_tokens(list(text.encode())) and matcher.is_accepting()


trials = json.load(sys.stdin.buffer)
print(json.dumps([list(verdicts(trial["schema"], trial["texts"])) for trial in trials]))
