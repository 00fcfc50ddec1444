"""Sizes one plant of ../least-cost in PyPSA with HiGHS. Argument: {"plant", "series"} as JSON.

Power is in MW, hydrogen in kg, and the cost of a size in USD a year.
"""

import json
import resource
import sys

import pandas as pd
import pypsa
import xarray as xr

EFFICIENCY = 0.93
DEMAND_CHARGES = [14_000] * 5 + [24_000] * 4 + [14_000] * 3


def add_battery(n: pypsa.Network) -> None:
    """A StorageUnit fixes the hours of storage, so the stock and the two legs are separate parts."""
    n.add("Bus", "cells")
    n.add("Store", "battery", bus="cells", e_nom_extendable=True, e_cyclic=True, e_min_pu=0.1, capital_cost=30_000)
    leg = {"efficiency": EFFICIENCY, "p_nom_extendable": True}
    n.add("Link", "charge", bus0="power", bus1="cells", capital_cost=35_000, **leg)
    # A link's rating and cost are measured where it takes in.
    n.add("Link", "discharge", bus0="cells", bus1="power", marginal_cost=2 * EFFICIENCY, **leg)


def add_source(n: pypsa.Network, name: str, profile: pd.Series, cost: float, **more: float) -> None:
    n.add("Generator", name, bus="power", p_nom_extendable=True, p_max_pu=profile, capital_cost=cost, **more)


def add_hydrogen(n: pypsa.Network) -> None:
    n.add("Bus", "hydrogen")
    n.add("Load", "offtake", bus="hydrogen", p_set=1000)
    n.add(
        "Link",
        "electrolyzer",
        bus0="power",
        bus1="hydrogen",
        efficiency=1000 / 55,
        p_nom_extendable=True,
        capital_cost=190_000,
        marginal_cost=1,
    )
    n.add("Store", "tank", bus="hydrogen", e_nom_extendable=True, e_cyclic=True, e_min_pu=0.05, capital_cost=55)


def network_of(plant: str, series: pd.DataFrame) -> pypsa.Network:
    n = pypsa.Network()
    n.set_snapshots(series.index)
    n.add("Bus", "power")
    n.add("Load", "site", bus="power", p_set=2 if plant == "hydrogen" else series.load_MW)
    add_battery(n)
    if plant == "demand-charge":
        add_source(n, "pv", series.pv_cf, 90_000, p_nom_max=40)
        n.add("Generator", "buy", bus="power", p_nom=15, marginal_cost=series.buy_USD_per_MWh)
        n.add("Generator", "sell", bus="power", p_nom=3, p_min_pu=-1, p_max_pu=0, marginal_cost=series.sell_USD_per_MWh)
        return n
    add_source(n, "pv", series.pv_cf, 90_000)
    add_source(n, "wind", series.wind_cf, 170_000)
    if plant == "hydrogen":
        add_hydrogen(n)
    else:
        n.add("Generator", "diesel", bus="power", p_nom_extendable=True, capital_cost=80_000, marginal_cost=300)
    return n


def add_own_rows(n: pypsa.Network, snapshots: pd.DatetimeIndex) -> None:
    model = n.model
    rating = model["Link-p_nom"]
    charge, discharge = (rating.sel(name=leg, drop=True) for leg in ("charge", "discharge"))
    model.add_constraints(charge == EFFICIENCY * discharge, name="one_rating")
    if "buy" not in n.generators.index:
        return
    months = pd.RangeIndex(1, 13, name="month")
    peaks = model.add_variables(lower=0, coords=[months], name="peak")
    bought = model["Generator-p"].sel(name="buy", drop=True)
    month_of = xr.DataArray(snapshots.month, coords={"snapshot": snapshots})
    model.add_constraints(bought <= peaks.sel(month=month_of), name="peaks")
    model.objective = model.objective + (peaks * xr.DataArray(DEMAND_CHARGES, coords=[months])).sum()


def main(plant: str, series: str) -> dict:
    table = pd.read_csv(series)
    table.index = pd.date_range("2018-01-01", periods=len(table), freq="h", name="snapshot")
    n = network_of(plant, table)
    n.optimize(solver_name="highs", io_api="direct", extra_functionality=add_own_rows, log_to_console=False)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return {"megabytes": megabytes, "answers": {"cost": n.objective, "bound": n.objective}}


if __name__ == "__main__":
    print("\n" + json.dumps(main(**json.loads(sys.argv[1]))))
