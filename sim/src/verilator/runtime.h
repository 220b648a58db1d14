// What every design includes. It is compiled once, since it is most of a small design's build.

#include <memory>
#include <mutex>
#include <stdexcept>

#include "verilated.h"
#include "verilated_syms.h"
#include "verilated_vcd_c.h"

#if VERILATOR_VERSION_INTEGER >= 5032000
#define BITS(variable) variable.entBits()
#else
#define BITS(variable) (variable.dims() > variable.udims() ? variable.packed().elements() : 1)
#endif
