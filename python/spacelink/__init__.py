"""A bit-exact model of the CCSDS and ECSS space link, and the Verilog of its FPGA cores.

Link options are keyword arguments, with _ for -, or come from profile=. Bad input raises ValueError.
"""

from ._native import __version__, analyze, codec, cores, simulate, tc, tm, verilog

__all__ = ["__version__", "analyze", "codec", "cores", "simulate", "tc", "tm", "verilog"]
