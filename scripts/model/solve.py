"""Fits logistic regressions for scripts/model/fitting.js, which has written their inputs into a folder."""

import json
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy
from scipy import sparse
from sklearn.linear_model import LogisticRegression

ROUNDS = 3
GOLDEN_MARGIN = 1
RAISE = 3

FOLDER = Path(sys.argv[1])
PLAN = json.loads((FOLDER / "plan.json").read_text())


def read(name: str) -> numpy.ndarray:
    return numpy.fromfile(FOLDER / name, dtype=numpy.float64)


def matrix(name: str, columns: int) -> sparse.csr_matrix:
    row, column, value = read(name).reshape(-1, 3).T
    return sparse.csr_matrix((value, (row.astype(int), column.astype(int))), shape=(PLAN["lines"], columns))


def fit(inputs: sparse.csr_matrix, labels: numpy.ndarray, is_golden: numpy.ndarray, freedom: float) -> LogisticRegression:
    """A golden line that a fit gets wrong, or barely right, counts for more in the next."""
    model = LogisticRegression(C=freedom, solver="liblinear", fit_intercept=False, tol=1e-3)
    counts = abs(labels)
    for _ in range(ROUNDS):
        model.fit(inputs, labels > 0, sample_weight=counts)
        margins = numpy.sign(labels) * model.decision_function(inputs)
        counts = numpy.where(is_golden & (margins < GOLDEN_MARGIN), counts * RAISE, counts)
    return model


def solve(odds: str) -> list[dict[str, list[float]]]:
    """For each fold that is left out, the weights of each view."""
    answers = matrix("answers", PLAN["answers"])
    # A label's sign is its side, and its size is how much the line counts.
    labels = read(odds)
    labelled = labels != 0
    views = [matrix(name, PLAN["lines"])[labelled] @ answers for name in PLAN["views"][odds]]
    inputs, labels, folds = sparse.hstack(views, format="csr"), labels[labelled], read("folds")[labelled]
    solutions = []
    for left_out in PLAN["leftOut"]:
        rows = folds != left_out
        model = fit(inputs[rows], labels[rows], folds[rows] == PLAN["goldenFold"], PLAN["freedom"][odds])
        solutions.append(dict(zip(PLAN["views"][odds], model.coef_.reshape(len(views), -1).tolist())))
    return solutions


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        json.dump(dict(zip(PLAN["views"], pool.map(solve, PLAN["views"]))), sys.stdout)
