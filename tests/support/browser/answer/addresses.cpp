// The calls that -fsanitize=address puts in an answer. Clang has no runtime of its own for WASI.
#include <span>

#include "support/browser/answer/runtime.hpp"
#include "support/browser/answer/shadow.hpp"

namespace browser {
namespace {

/// The stack grows down to here. Below lie null pointers and their members.
constexpr Address null_bytes = 1 << 12;
constexpr Address stack_floor = 1 << 16;

const char* fault_at(Address address) {
    if (address < null_bytes || address >= __builtin_wasm_memory_size(0) << 16) {
        return "SEGV on unknown address";
    }
    if (address < stack_floor) {
        return "stack-overflow";
    }
    const std::uint8_t* how = shadow_of(address);
    switch (*how < granule ? how[1] : how[0]) {
        case freed:
            return "heap-use-after-free";
        case out_of_scope:
            return "stack-use-after-scope";
        case beside_global:
            return "global-buffer-overflow";
        default:
            return address < stack_bytes ? "stack-buffer-overflow" : "heap-buffer-overflow";
    }
}

__attribute__((noinline)) void check_range(Address start, Address size) {
    charge(static_cast<std::int32_t>(size / 64));
    for (Address done = 0; done < size;) {
        const Address at = start + done;
        const Address step = std::min(size - done, granule - at % granule);
        const bool mapped = at >= stack_floor && at < __builtin_wasm_memory_size(0) << 16;
        const auto allowed = static_cast<std::int8_t>(mapped ? *shadow_of(at) : -1);
        if (allowed != 0 && static_cast<int>(at % granule + step) > allowed) {
            crash("==1==ERROR: AddressSanitizer: %s", fault_at(at));
        }
        done += step;
    }
}

/// An aligned access of at most 8 bytes, which is nearly every one.
template <int Size>
void check(Address at) {
    if (at - stack_floor >= memory_bytes - stack_floor) {
        check_range(at, Size);
    }
    const auto allowed = static_cast<std::int8_t>(*shadow_of(at));
    if (allowed != 0 && static_cast<int>(at % granule) + Size > allowed) {
        check_range(at, Size);
    }
}

void check_block(const void* start, Address size) {
    check_range(reinterpret_cast<Address>(start), size);
}

/// As the compiler lays it out.
struct Global {
    Address start;
    Address size;
    Address room;
    Address unused[5];
};

}  // namespace

void clear_stack() {
    mark(0, stack_bytes, usable);
}

// NOLINTBEGIN(bugprone-reserved-identifier, bugprone-macro-parentheses, performance-no-int-to-ptr)
extern "C" {

#define CHECK_ACCESS(size)                \
    void __asan_load##size(Address at) {  \
        check<size>(at);                  \
    }                                     \
    void __asan_store##size(Address at) { \
        check<size>(at);                  \
    }
CHECK_ACCESS(1)
CHECK_ACCESS(2)
CHECK_ACCESS(4)
CHECK_ACCESS(8)

#define SET_SHADOW(value)                                              \
    void __asan_set_shadow_##value(Address shadow, Address size) {     \
        std::memset(reinterpret_cast<void*>(shadow), 0x##value, size); \
    }
SET_SHADOW(00)
SET_SHADOW(f1)
SET_SHADOW(f2)
SET_SHADOW(f3)
SET_SHADOW(f5)
SET_SHADOW(f8)

void __asan_load16(Address at) {
    check_range(at, 16);
}
void __asan_store16(Address at) {
    check_range(at, 16);
}
void __asan_loadN(Address at, Address size) {
    check_range(at, size);
}
void __asan_storeN(Address at, Address size) {
    check_range(at, size);
}

void* __asan_memmove(void* to, const void* from, Address size) {
    check_block(from, size);
    check_block(to, size);
    return std::memmove(to, from, size);
}

void* __asan_memcpy(void* to, const void* from, Address size) {
    return __asan_memmove(to, from, size);
}

void* __asan_memset(void* to, int value, Address size) {
    check_block(to, size);
    return std::memset(to, value, size);
}

void __asan_register_globals(const Global* globals, Address count) {
    for (const Global& global : std::span(globals, count)) {
        fence(global.start, global.size, global.room, beside_global);
    }
}

/// An array of variable length has 32 spare bytes on each side, after rounding.
void __asan_alloca_poison(Address start, Address size) {
    mark(start - 32, 32, beside_array_on_stack);
    fence(start, size, round_up(size, 32) + 32, beside_array_on_stack);
}

void __asan_allocas_unpoison(Address top, Address bottom) {
    if (top != 0 && top <= bottom) {
        mark(top, (bottom - top) / granule * granule, usable);
    }
}

void __asan_poison_stack_memory(Address start, Address size) {
    mark(start, size, out_of_scope);
}
void __asan_unpoison_stack_memory(Address start, Address size) {
    mark(start, size, usable);
}

// As in the terminal, a vector's spare capacity is not fenced off.
void __sanitizer_annotate_contiguous_container(Address, Address, Address, Address) {}
void __sanitizer_annotate_double_ended_contiguous_container(Address, Address, Address, Address,
                                                            Address, Address) {}

void __asan_init() {}
void __asan_version_mismatch_check_v8() {}
void __asan_handle_no_return() {}
void __asan_unregister_globals(const Global* /*globals*/, Address /*count*/) {}
void __asan_before_dynamic_init(const char* /*module*/) {}
void __asan_after_dynamic_init() {}
void __asan_poison_cxx_array_cookie(Address /*cookie*/) {}
Address __asan_load_cxx_array_cookie(const Address* cookie) {
    return *cookie;
}
}
// NOLINTEND(bugprone-reserved-identifier, bugprone-macro-parentheses, performance-no-int-to-ptr)

}  // namespace browser
