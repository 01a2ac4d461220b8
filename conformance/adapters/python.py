"""The adapter for Python's getopt module."""
import getopt, json, platform, sys

KINDS = {
    "not recognized": "unknown-option",
    "not a unique prefix": "ambiguous-option",
    "requires argument": "missing-argument",
    "must not have an argument": "unexpected-argument",
}

def parse(request: dict) -> dict:
    valued: dict = {}
    for each in request["options"]:  # Keep only the first option of each name.
        valued.setdefault(each["option"], each["argument"] == "required")
    longs = [o[2:] + "=" * valued[o] for o in valued if len(o) > 2]
    # The colon keeps the option -+ from being read as a prefix.
    shorts = ":" + "".join(o[1] + ":" * valued[o] for o in valued if len(o) == 2)
    scan = getopt.getopt if request["order"] == "stop" else getopt.gnu_getopt
    try:
        found, operands = scan(request["argv"][1:], shorts, longs)
    except getopt.GetoptError as error:
        errors = [kind for text, kind in KINDS.items() if text in error.msg]
        return {"options": [], "operands": [], "errors": errors}
    options = [{"option": o, "value": v if valued[o] else None} for o, v in found]
    return {"options": options, "operands": operands, "errors": []}

def say(**message: object) -> None:
    print(json.dumps(message), flush=True)

say(protocol=1, name="Python getopt", version=platform.python_version(),
    dialects=["gnu"], level="outcome", functions=["getopt", "getopt_long"],
    features=["stop-order", "sequence"], lacks=["synonyms"])
for line in sys.stdin.buffer:
    request = json.loads(line)
    say(seq=request["seq"], outcome=parse(request))
