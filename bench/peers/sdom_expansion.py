"""Solves SDOM's capacity expansion with HiGHS. Its argument is a JSON job from ../works/expansion.ts."""

import json
import sys

from sdom import get_default_solver_config_dict, initialize_model, load_data, run_solver


def main(job: dict) -> dict:
    model = initialize_model(load_data(job["data"]), n_hours=job["hours"], with_resilience_constraints=False)
    results = run_solver(model, get_default_solver_config_dict(solver_name="highs", executable_path=""))
    return {"times": {}, "answers": {"totalCost": results.total_cost}}


print("\n" + json.dumps(main(json.loads(sys.argv[1]))))
