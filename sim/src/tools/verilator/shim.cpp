// The C interface through which Rust drives one Verilated design.
// `design.h` includes the design's sources and defines PORTS(X).

#include "design.h"
#if SHIM_COVERAGE
#include "verilated_cov.h"
#endif

// Verilator would end the whole process on $finish, $stop or a loop that does not settle.
static void stop(const char* file, int line, const char* what) {
    throw std::runtime_error(std::string(file ? file : "") + ":" + std::to_string(line) + ": " + what);
}
void vl_finish(const char* file, int line, const char*) { stop(file, line, "$finish"); }
void vl_stop(const char* file, int line, const char*) { stop(file, line, "$stop or a failed assertion"); }
void vl_fatal(const char* file, int line, const char*, const char* what) { stop(file, line, what); }

namespace {

struct Variable {
    std::string name;
    void* data;
    size_t bits, words, stride;
};

struct Instance {
    VerilatedContext context;
    std::unique_ptr<Vdut> top;
#if SHIM_TRACE
    VerilatedVcdC waveform;
#endif
    std::vector<Variable> state;
    std::string error;
};

void find_state(Instance& self) {
    for (const auto& scope : *self.context.scopeNameMap()) {
        if (!scope.second->varsp()) continue;
        for (const auto& entry : *scope.second->varsp()) {
            const VerilatedVar& variable = entry.second;
            const size_t stride = variable.entSize();
            self.state.push_back({std::string(scope.first) + "." + entry.first, variable.datap(),
                                  bits_of(variable, 0), variable.totalSize() / stride, stride});
        }
    }
}

}  // namespace

#define EXPORT extern "C" __attribute__((visibility("default")))

// Evaluates the design. Returns null on success, or else a message that says why the design stopped.
EXPORT const char* shim_eval(Instance* self) {
    if (!self->error.empty()) return self->error.c_str();
    try {
        Verilated::threadContextp(&self->context);
        self->top->eval();
#if SHIM_TRACE
        if (self->waveform.isOpen()) self->waveform.dump(self->context.time());
#endif
        self->context.timeInc(5000);
        return nullptr;
    } catch (const std::exception& error) {
        self->error = error.what();
        return self->error.c_str();
    }
}

// Every variable starts with a random value that depends only on `seed`.
EXPORT Instance* shim_new(int seed, const char* waveform) {
    static std::mutex seeding;
    const std::lock_guard<std::mutex> guard(seeding);
    Instance* self = new Instance;
    Verilated::threadContextp(&self->context);
    self->context.threads(1);
    self->context.randReset(2);
    self->context.randSeed(seed);
    self->context.traceEverOn(SHIM_TRACE);
    self->top.reset(new Vdut(&self->context));
#if SHIM_TRACE
    if (waveform) {
        self->top->trace(&self->waveform, 99);
        self->waveform.open(waveform);
    }
#endif
    find_state(*self);
    self->top->aclk = 0;
    shim_eval(self);
    return self;
}

EXPORT void shim_delete(Instance* self) {
    Verilated::threadContextp(&self->context);
#if SHIM_TRACE
    self->waveform.close();
#endif
    delete self;
}

EXPORT void* shim_port(Instance* self, size_t index) {
#define ADDRESS(name) &self->top->name,
    void* const ports[] = {PORTS(ADDRESS)};
    return ports[index];
}

// Returns the name of the state variable at `index`, or null if `index` is past the last one.
EXPORT const char* shim_state(Instance* self, size_t index, void** data, size_t* shape) {
    if (index >= self->state.size()) return nullptr;
    const Variable& variable = self->state[index];
    *data = variable.data;
    shape[0] = variable.bits, shape[1] = variable.words, shape[2] = variable.stride;
    return variable.name.c_str();
}

EXPORT void shim_coverage(Instance* self, const char* path) {
#if SHIM_COVERAGE
    self->context.coveragep()->write(path);
#endif
}
