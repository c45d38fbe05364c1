"""Prints the verdicts of `jsonschema` on a file of test vectors: see ../README.md."""

import json
import sys

from jsonschema.validators import validator_for
from referencing import Registry


def verdicts(group):
    schema = group["schema"]
    dialect = validator_for(schema)
    dialect.check_schema(schema)
    # The default registry would fetch a remote reference; an empty one refuses it.
    validator = dialect(schema, registry=Registry())
    return [validator.is_valid(test["data"]) for test in group["tests"]]


def main():
    with open(sys.argv[1], encoding="utf-8") as file:
        groups = json.load(file)
    for group in groups:
        try:
            print(json.dumps(verdicts(group)))
        except Exception as error:
            print(json.dumps(f"{type(error).__name__}: {error}"))


if __name__ == "__main__":
    main()
