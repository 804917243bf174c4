"""The course's figures. Each function draws on the axes it is given, or on new ones, and never calls `show`."""

from .comparison import comparison
from .demand import vague_cost
from .schedules import gantt, schedule
from .slides import save_slide
from .steady_cycles import stock, timeline
from .style import colour, use_style

__all__ = ["colour", "comparison", "gantt", "save_slide", "schedule", "stock", "timeline", "use_style", "vague_cost"]
