"""Reads a result in Python, and uses its covariance for the error of a difference.

    anyon-virial run --covariance --format json > result.json
    python3 read_result.py result.json
"""

import json
import math
import sys

with open(sys.argv[1], encoding="utf-8") as file:
    result = json.load(file)

order = max(result["A"], key=int)
alphas, estimate = result["alpha"], result["A"][order]
values = estimate["value"]
for alpha, value, error in zip(alphas, values, estimate["error"]):
    print(f"A{order}({alpha:g}) = {value:.7f} +- {error:.7f}")

# Every alpha comes from the same paths, so errors do not add in quadrature.
covariance = estimate["covariance"]
for i in range(1, len(alphas)):
    variance = covariance[i][i] + covariance[i - 1][i - 1] - 2 * covariance[i][i - 1]
    step, error = values[i] - values[i - 1], math.sqrt(max(variance, 0))
    print(f"A{order}({alphas[i]:g}) - A{order}({alphas[i - 1]:g}) = {step:.7f} +- {error:.7f}")
