"""The adapter for Python's argparse module."""
import argparse, json, platform, re, sys
from typing import NoReturn

NARGS = {"none": 0, "required": None, "optional": "?"}
KINDS = {
    "^ambiguous option": "ambiguous-option",
    "^argument .*: expected one argument": "missing-argument",
    "^argument --.*: ignored explicit argument": "unexpected-argument",
    "": "unknown-option",
}

class ParseError(Exception):
    pass

class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ParseError(message)

def parse(request: dict) -> dict:
    found: list = []

    class Record(argparse.Action):
        def __call__(self, parser: object, namespace: object, value: object, option: object = None) -> None:
            text = value if isinstance(value, str) else None
            found.append({"option": self.option_strings[0], "value": text})

    parser = Parser(add_help=False)
    declared: dict = {}
    for each in request["options"]:  # Keep only the first option of each name.
        declared.setdefault(each["option"], NARGS[each["argument"]])
    if "--" in declared:
        return {"skip": "cannot declare the option -"}
    for option, nargs in declared.items():
        parser.add_argument(option, action=Record, nargs=nargs, dest="ignored")
    parser.add_argument("operands", nargs="*")
    try:
        operands = parser.parse_intermixed_args(request["argv"][1:]).operands
    except ParseError as error:
        kind = next(kind for pattern, kind in KINDS.items() if re.search(pattern, str(error)))
        return {"outcome": {"options": [], "operands": [], "errors": [kind]}}
    return {"outcome": {"options": found, "operands": operands, "errors": []}}

def say(**message: object) -> None:
    print(json.dumps(message), flush=True)

say(protocol=1, name="Python argparse", version=platform.python_version(),
    dialects=["gnu"], level="outcome", functions=["getopt", "getopt_long"],
    features=["optional-argument", "sequence"], lacks=["synonyms"])
for line in sys.stdin.buffer:
    request = json.loads(line)
    say(seq=request["seq"], **parse(request))
