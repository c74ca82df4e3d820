"""Solves the instance on standard input with one native solver, and prints its routes and seconds."""

import json
import sys
import time

import numpy as np

name, seconds = sys.argv[1], float(sys.argv[2])
instance = json.load(sys.stdin)
x, y = np.array(instance["x"]), np.array(instance["y"])
demands, capacity = [int(demand) for demand in instance["demands"]], int(instance["capacity"])
distances = np.floor(np.hypot(x[:, None] - x, y[:, None] - y) + 0.5).astype(int)
vehicles = int(1.3 * sum(demands) / capacity) + 3


def hgs():
    import hygese

    solver = hygese.Solver(hygese.AlgorithmParameters(timeLimit=seconds, seed=1), verbose=False)
    data = {"x_coordinates": x, "y_coordinates": y, "demands": demands, "vehicle_capacity": capacity}
    data |= {"num_vehicles": vehicles, "depot": 0}
    return lambda: solver.solve_cvrp(data).routes


def pyvrp():
    from pyvrp import read, solve
    from pyvrp.stop import MaxRuntime

    data = read(sys.argv[3], round_func="round")

    def customers(route):
        if hasattr(route, "visits"):
            return route.visits()
        return [activity.idx + 1 for activity in route if activity.is_client()]

    return lambda: [customers(route) for route in solve(data, MaxRuntime(seconds), seed=1).best.routes()]


def ortools():
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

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


run = {"hgs": hgs, "pyvrp": pyvrp, "ortools": ortools}[name]()
began = time.perf_counter()
routes = [[int(node) for node in route] for route in run() if len(route)]
print(json.dumps({"routes": routes, "seconds": time.perf_counter() - began}))
