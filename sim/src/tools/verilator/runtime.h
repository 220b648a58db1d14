// What every design includes. It is compiled once, since it is most of a small design's build.

#include <memory>
#include <mutex>
#include <stdexcept>

#include "verilated.h"
#include "verilated_syms.h"
#include "verilated_vcd_c.h"

// The width of a variable. Verilator 5.032 changed the call, and some builds have no version number to test.
template <class Variable>
auto bits_of(const Variable& variable, int) -> decltype(size_t(variable.entBits())) {
    return variable.entBits();
}

template <class Variable>
size_t bits_of(const Variable& variable, long) {
    return variable.dims() > variable.udims() ? variable.packed().elements() : 1;
}
