"""Generates pydantic models from each document of its input, and prints their verdicts as JSON."""

import json
import sys
import types

from datamodel_code_generator import DataModelType, InputFileType, generate
from pydantic import ValidationError


def model_of(document, number):
    source = generate(
        json.dumps(document),
        input_file_type=InputFileType.JsonSchema,
        output_model_type=DataModelType.PydanticV2BaseModel,
        class_name="Subject",
        use_title_as_name=True,
        strict_nullable=True,
        formatters=[],
    )
    module = sys.modules[f"models{number}"] = types.ModuleType(f"models{number}")
    exec(source, module.__dict__)
    return module.Subject


def accepts(model, value):
    try:
        # Without `strict`, pydantic reads "1" as a number.
        model.model_validate_json(json.dumps(value), strict=True)
    except ValidationError:
        return False
    return True


trials = json.load(sys.stdin.buffer)
verdicts = []
for number, trial in enumerate(trials):
    model = model_of(trial["document"], number)
    verdicts.append([accepts(model, value) for value in trial["values"]])
print(json.dumps(verdicts))
