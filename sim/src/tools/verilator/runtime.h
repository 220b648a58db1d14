// The header that every design includes. It is precompiled once, since it takes most of a small design's build time.

#include <memory>
#include <mutex>
#include <stdexcept>

#include "verilated.h"
#include "verilated_syms.h"
#include "verilated_vcd_c.h"

// The width of a variable in bits. Verilator 5.032 changed this API, and some builds have no version number to test, so
// overload resolution picks the call that exists.
template <class Variable>
auto bits_of(const Variable& variable, int) -> decltype(size_t(variable.entBits())) {
    return variable.entBits();
}

template <class Variable>
size_t bits_of(const Variable& variable, long) {
    return variable.dims() > variable.udims() ? variable.packed().elements() : 1;
}
