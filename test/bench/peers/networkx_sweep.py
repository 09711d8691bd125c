"""The loop that a researcher would write for FtP alone. Prints OPT, and the mean of FtP/OPT at each level, as JSON."""
import json
import random
import statistics
import sys

import networkx

file, levels, repeats = sys.argv[1], sys.argv[2].split(","), int(sys.argv[3])
with open(file) as lines:
    next(lines)
    graph = networkx.parse_edgelist(lines, delimiter=",", data=[("predicted", float), ("actual", float)])
edges = [data for _, _, data in graph.edges(data=True)]


def true_cost(weight):
    return sum(data["actual"] for _, _, data in networkx.minimum_spanning_edges(graph, weight=weight))


def ftp(sigma):
    for data in edges:
        data["predicted"] = data["actual"] * random.lognormvariate(0, sigma)
    return true_cost("predicted")


random.seed(1)
opt = true_cost("actual")
ratios = [statistics.mean(ftp(float(level)) / opt for _ in range(repeats)) for level in levels]
print(json.dumps({"opt": opt, "ratios": ratios}))
