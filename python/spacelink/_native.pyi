from typing import NoReturn

from . import analyze, codec, simulate, tc, tm

__all__ = ["__version__", "analyze", "codec", "cores", "main", "simulate", "tc", "tm", "verilog"]
__version__: str

def cores() -> list[str]: ...
def verilog(core: str, **options: object) -> str: ...
def main(words: list[str]) -> NoReturn: ...
