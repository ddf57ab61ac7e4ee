"""Seeded random problems that use every key of VROOM's solving mode, and pyvroom's word on a plan."""

import json
import random

import numpy as np

HOUR = 3600


def random_problem(seed, jobs=60):
    """A working day in a town of 30 km. Most of the work fits, and some may not."""
    draw = random.Random(seed)
    places, shipments = jobs + 4, jobs // 6
    ids = iter(range(1, 10**6))

    def task():
        return {
            "id": next(ids),
            "description": "a task",
            **_times(draw),
            "location_index": draw.randrange(4, places),
        }

    def load():
        return [draw.randint(0, 9), draw.randint(0, 4)]

    def needs():
        return {"skills": draw.choice([[], [], [], [1], [2]]), "priority": draw.choice([0, 0, 0, 10, 50])}

    return {
        "jobs": [
            {
                **task(),
                **needs(),
                **{
                    key: load()
                    for key in draw.choice([["delivery"]] * 3 + [["pickup"], ["delivery", "pickup"]])
                },
            }
            for _ in range(jobs - 2 * shipments)
        ],
        "shipments": [_shipment(task(), task()) | {"amount": load(), **needs()} for _ in range(shipments)],
        "vehicles": [_vehicle(draw, number) for number in range(1, 3 + jobs // 9)],
        "matrices": _matrices(np.random.default_rng(seed), places),
    }


def _shipment(*steps):
    pickup, delivery = sorted(steps, key=lambda step: step.get("time_windows", [[0]])[0][0])
    return {"pickup": pickup, "delivery": delivery}


def _times(draw):
    opens = draw.randrange(8 * HOUR, 13 * HOUR)
    windows = draw.choice(
        [[], [[opens, opens + 3 * HOUR]], [[opens, opens + HOUR], [opens + 3 * HOUR, opens + 4 * HOUR]]]
    )
    times = {"service": draw.randrange(120, 900), **({"time_windows": windows} if windows else {})}
    extras = {
        "setup": draw.randrange(60, 400),
        "service_per_type": {"lift": 100},
        "setup_per_type": {"lift": 500},
    }
    return times | {key: value for key, value in extras.items() if draw.random() < 0.3}


def _vehicle(draw, number):
    profile = draw.choice(["car", "car", "bike", "toll"])
    costs = {"fixed": draw.choice([0, 1000, 3000]), "per_task_hour": draw.choice([0, 0, 900])}
    if profile != "toll":
        costs |= {"per_hour": draw.choice([2400, 3600, 4500]), "per_km": draw.choice([0, 20, 50])}
    lunch = {"id": 1, "service": 1800, "time_windows": [[11 * HOUR, 12 * HOUR], [13 * HOUR, 14 * HOUR]]}
    tea = {
        "id": 2,
        "service": 600,
        "description": "tea",
        "time_windows": [[15 * HOUR, 16 * HOUR]],
        "max_load": [30, 20],
    }
    extras = {
        "speed_factor": draw.choice([0.7, 0.8, 1.2, 1.25]),
        "max_tasks": draw.randint(8, 20),
        "max_travel_time": draw.randrange(2 * HOUR, 5 * HOUR),
        "max_distance": draw.randrange(90_000, 200_000),
        "type": "lift",
    }
    ends = draw.choice([("start", "end")] * 4 + [("start",), ("end",)])
    return {
        "id": number,
        "description": "a vehicle",
        "profile": profile,
        **{f"{end}_index": draw.randrange(4) for end in ends},
        "capacity": [draw.randint(40, 80), draw.randint(20, 40)],
        "skills": draw.choice([[1], [2], [1, 2], [1, 2]]),
        "costs": costs,
        "time_window": [draw.choice([7, 8]) * HOUR, draw.choice([17, 18]) * HOUR],
        "breaks": draw.choice([[], [lunch], [lunch, tea]]),
        **{key: value for key, value in extras.items() if draw.random() < 0.35},
    }


def _matrices(generator, places):
    points = generator.uniform(0, 30_000, (places, 2))
    straight = np.linalg.norm(points[:, None] - points[None], axis=2)

    def matrix(per_metre):
        return (straight * per_metre * generator.uniform(1.1, 1.3, straight.shape)).astype(int).tolist()

    return {
        "car": {"durations": matrix(0.07), "distances": matrix(1)},
        "bike": {"durations": matrix(0.11), "distances": matrix(0.9)},
        "toll": {"durations": matrix(0.06), "distances": matrix(1), "costs": matrix(0.09)},
    }


def pyvroom_input(problem, folder):
    import vroom

    path = folder / "pyvroom.json"
    path.write_text(json.dumps(problem))
    return vroom.Input.from_json(path)


def judged(problem, output, folder):
    """What pyvroom makes of the routes of an output, given to it as `steps`."""
    steps = {
        route["vehicle"]: [
            {key: step[key] for key in ("type", "id") if key in step} for step in route["steps"]
        ]
        for route in output["routes"]
    }
    fleet = [vehicle | {"steps": steps.get(vehicle["id"], [])} for vehicle in problem["vehicles"]]
    return pyvroom_input(problem | {"vehicles": fleet}, folder).check().to_dict()
