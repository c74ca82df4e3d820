"""Solves the instance on standard input with one native solver, and prints its solution and seconds."""

import json
import sys
import time

import numpy as np

name, seconds, seed, path = sys.argv[1], float(sys.argv[2]), int(sys.argv[3]), sys.argv[4]
instance = json.load(sys.stdin)
x, y = np.array(instance["x"]), np.array(instance["y"])
demands, capacity = [int(demand) for demand in instance.get("demands", [])], int(instance.get("capacity") or 1)
vehicles = int(1.3 * sum(demands) / capacity) + 3


def hgs():
    import hygese

    solver = hygese.Solver(hygese.AlgorithmParameters(timeLimit=seconds, seed=seed), verbose=False)
    data = {"x_coordinates": x, "y_coordinates": y, "demands": demands, "vehicle_capacity": capacity}
    data |= {"num_vehicles": vehicles, "depot": 0}
    return lambda: solver.solve_cvrp(data).routes


def pyvrp():
    from pyvrp import read, solve
    from pyvrp.stop import MaxRuntime

    data = read(path, round_func="dimacs" if instance.get("windows") else "round")

    def customers(route):
        if hasattr(route, "visits"):
            return route.visits()
        return [activity.idx + 1 for activity in route if activity.is_client()]

    return lambda: [customers(route) for route in solve(data, MaxRuntime(seconds), seed=seed).best.routes()]


def ortools():
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    distances = np.floor(np.hypot(x[:, None] - x, y[:, None] - y) + 0.5).astype(int)
    manager = pywrapcp.RoutingIndexManager(len(demands), vehicles, 0)
    model = pywrapcp.RoutingModel(manager)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(distances.tolist()))
    model.AddDimension(model.RegisterUnaryTransitVector(demands), 0, capacity, True, "load")
    settings = pywrapcp.DefaultRoutingSearchParameters()
    settings.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PARALLEL_SAVINGS
    settings.solution_limit = 1

    def stops(solution, index):
        while not model.IsEnd(index := solution.Value(model.NextVar(index))):
            yield manager.IndexToNode(index)

    def solve():
        solution = model.SolveWithParameters(settings)
        return [list(stops(solution, model.Start(vehicle))) for vehicle in range(vehicles)]

    return solve


def lkh():
    import elkai

    cities = elkai.Coordinates2D({str(city): place for city, place in enumerate(zip(instance["x"], instance["y"]))})
    return lambda: [cities.solve_tsp(runs=1)[:-1]]


run = {"hgs": hgs, "pyvrp": pyvrp, "ortools": ortools, "lkh": lkh}[name]()
began = time.perf_counter()
routes = [[int(node) for node in route] for route in run() if len(route)]
solution = {"tour": routes[0]} if name == "lkh" else {"routes": routes}
print(json.dumps({"solution": solution, "seconds": time.perf_counter() - began}))
