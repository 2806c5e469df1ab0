// AddressSanitizer's map of memory. Each byte of the map describes 8 bytes: 0 if all may be used,
// k if the first k may, and otherwise the reason why none may.
//
// Memory holds the stack, then the map, then the globals and the heap. The build sets their sizes.
#pragma once

#include <cstdint>
#include <cstring>

namespace browser {

using Address = std::uintptr_t;

inline constexpr Address stack_bytes = HULLBOOK_STACK_BYTES;
inline constexpr Address memory_bytes = HULLBOOK_MEMORY_BYTES;
inline constexpr Address granule = 8;

/// The compiler itself writes the marks of the stack, from 0xf1 to 0xf8.
enum Mark : std::uint8_t {
    usable = 0,
    beside_array_on_stack = 0xca,
    out_of_scope = 0xf8,
    beside_global = 0xf9,
    beside_block = 0xfa,
    block_header = 0xfb,
    freed = 0xfd,
};

inline std::uint8_t* shadow_of(Address address) {
    return reinterpret_cast<std::uint8_t*>(stack_bytes + address / granule);  // NOLINT
}

inline Address round_up(Address size, Address unit = granule) {
    return (size + unit - 1) / unit * unit;
}

/// Marks the granules that a range touches. It must start at the start of one.
inline void mark(Address start, Address size, Mark how) {
    std::memset(shadow_of(start), how, round_up(size) / granule);
}

/// Allows the first `size` bytes of `room`, and gives the rest the mark.
inline void fence(Address start, Address size, Address room, Mark how) {
    mark(start, size, usable);
    mark(start + round_up(size), room - round_up(size), how);
    if (size % granule != 0) {
        *shadow_of(start + size) = size % granule;
    }
}

}  // namespace browser
