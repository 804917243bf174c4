"""The paper's real-coded genetic algorithm (its section 3). It knows nothing of lot sizes."""

from .operators import SBX, PolynomialMutation, tournament
from .result import Result
from .search import minimize
from .settings import Settings
from .studies.comparison import compare
from .studies.study import study
from .studies.tuning import tune

__all__ = ["SBX", "PolynomialMutation", "Result", "Settings", "compare", "minimize", "study", "tournament", "tune"]
