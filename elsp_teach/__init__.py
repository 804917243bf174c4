"""The helper package of the elsp-teach course: one machine, many items, and a fuzzy genetic way to plan their lots.

The modules `ga`, `membership`, `paper`, `plots`, `widgets` and `exercises` are imported by name when needed.
"""

from ._checks import InputError
from .extensions.demand_model import FuzzyDemandModel
from .extensions.demand_plan import FuzzyDemandPlan
from .model.box import Box, k_bounds, safe_box
from .model.crisp import CrispModel
from .model.decision import FuzzyDecision
from .model.fuzzy import FuzzyModel
from .model.independent import independent_solution
from .model.limits import Limit
from .model.plan import FuzzyPlan, Plan
from .model.problem import Problem, bomberger
from .model.random_plants import random_problem
from .schedules.audit import audit
from .schedules.basic_period import basic_period
from .schedules.capacity import capacity_bound
from .schedules.common_cycle import common_cycle
from .schedules.lots import Lot
from .schedules.power_of_two import power_of_two
from .schedules.schedule import Schedule
from .schedules.start_up import start_up
from .schedules.varying_lots import varying_lots
from .tables.reading import example_plant, read_problem, read_table
from .tables.writing import write_problem, write_run_list, write_template

__version__ = "4.0.0"

__all__ = [
    "Box",
    "CrispModel",
    "FuzzyDecision",
    "FuzzyDemandModel",
    "FuzzyDemandPlan",
    "FuzzyModel",
    "FuzzyPlan",
    "InputError",
    "Limit",
    "Lot",
    "Plan",
    "Problem",
    "Schedule",
    "audit",
    "basic_period",
    "bomberger",
    "capacity_bound",
    "common_cycle",
    "example_plant",
    "independent_solution",
    "k_bounds",
    "power_of_two",
    "random_problem",
    "read_problem",
    "read_table",
    "safe_box",
    "start_up",
    "varying_lots",
    "write_problem",
    "write_run_list",
    "write_template",
]
