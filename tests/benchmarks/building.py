"""A grid of footings with invented loads: 280 structural and 70 ground combinations for each."""

from random import Random

import yaml

WINDS = [f"W{sign}{axis}{case}" for axis in "XY" for sign in "+-" for case in (1, 2)]
GRAVITY = {"PP": 1.0, "CM": 0.4, "Q": 0.35, "Roof": 0.03, "Snow": 0.02}
FIXED = {"size": [2.4, 2.4], "thickness": 0.65, "bars": {"x": "13Ø16", "y": "13Ø16"}}
SAND = {"kind": "granular", "thickness": 20, "unit_weight": 19, "saturated_weight": 20, "phi": 33, "spt": 28}


def building(count, auto=False):
    random = Random(1)

    def between(low, high, scale=1.0):
        return round(scale * random.uniform(low, high), 1)

    def loads():
        weight = random.uniform(250, 600)
        found = {
            name: {
                "N": round(share * weight, 1),
                "Mx": between(-12, 12, share),
                "My": between(-12, 12, share),
            }
            for name, share in GRAVITY.items()
        }
        for name in WINDS:
            push = between(10, 25, 1 if "+" in name else -1)
            keys = ("Vx", "My") if "X" in name else ("Vy", "Mx")
            found[name] = {"N": between(-40, 40), keys[0]: push, keys[1]: 2 * push}
        return found

    variable = {"Q": {"type": "imposed", "category": "A"}, "Roof": {"type": "imposed", "category": "G"}}
    project = {
        "format": 1,
        "project": {"name": "Benchmark"},
        "ground": {"water_table": 6, "layers": [{"kind": "fill", "thickness": 1, "unit_weight": 17}, SAND]},
        "actions": {
            "PP": "permanent",
            "CM": "permanent",
            **variable,
            "Snow": {"type": "snow", "altitude": 600},
        }
        | dict.fromkeys(WINDS, "wind"),
        "footing_defaults": {"column": {"size": [0.4, 0.4]}, "depth": 1.5, **({} if auto else FIXED)},
        "footings": [
            {"id": f"P{n + 1}", "at": [n % 10 * 6, n // 10 * 6], "loads": loads()} for n in range(count)
        ],
    }
    return yaml.safe_dump(project, allow_unicode=True, sort_keys=False, default_flow_style=None)
