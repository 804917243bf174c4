"""The names that a cell makes, and those that it reads from other cells."""

import re
import symtable
from functools import lru_cache


@lru_cache(maxsize=4096)
def _table(source: str) -> symtable.SymbolTable | None:
    try:
        return symtable.symtable(re.sub(r"(?m)^(\s*(?:\w[\w, ]*=\s*)?)[%!].*", r"\1None", source), "cell", "exec")
    except (SyntaxError, ValueError, RecursionError, MemoryError):  # such a cell does not run either
        return None


def makes(source: str) -> set[str]:
    table = _table(source)
    return {each.get_name() for each in table.get_symbols() if each.is_local()} if table else set()


def reads(source: str) -> set[str]:
    """Also inside the functions that it defines."""

    def inside(table: symtable.SymbolTable) -> set[str]:
        own = {each.get_name() for each in table.get_symbols() if each.is_referenced() and each.is_global()}
        return own.union(*map(inside, table.get_children()))

    return inside(table) if (table := _table(source)) else set()
