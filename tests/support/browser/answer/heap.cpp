// malloc and free, with a fence around each block. A freed block waits before it is used again.
#include <algorithm>
#include <cstdlib>

#include "support/browser/answer/runtime.hpp"
#include "support/browser/answer/shadow.hpp"

// NOLINTBEGIN(bugprone-reserved-identifier, performance-no-int-to-ptr)
extern "C" void* __real_malloc(std::size_t size);
extern "C" void __real_free(void* block);

namespace browser {
namespace {

// The first two are as in the terminal.
constexpr std::uint64_t largest_block = 512 << 20;
constexpr Address quarantine_bytes = 16 << 20;
constexpr Address fence_bytes = 16;
constexpr std::int32_t work_of_allocation = 30;

/// Lies just before each block, inside its fence.
struct alignas(fence_bytes) Header {
    void* base;
    Address room;
    Address size;
    Header* freed_next;
};

void (*malloc_hook)(const volatile void*, std::size_t) = nullptr;
std::size_t live_bytes = 0;
Header* oldest_freed = nullptr;
Header* newest_freed = nullptr;
Address waiting_bytes = 0;

void* allocate(std::uint64_t wanted, Address alignment = fence_bytes) {
    if (wanted > largest_block) {
        crash("==1==ERROR: AddressSanitizer: allocation-size-too-big");
    }
    const auto size = static_cast<Address>(wanted);
    charge(work_of_allocation + static_cast<std::int32_t>(size / 16));
    live_bytes += size;
    if (malloc_hook != nullptr) {
        malloc_hook(nullptr, size);
    }
    const Address room = alignment + round_up(size, fence_bytes) + fence_bytes;
    void* const base = __real_malloc(room);
    if (base == nullptr) {
        abandon_call(wire::Outcome::over_memory);
    }
    const auto first = reinterpret_cast<Address>(base);
    const Address start = round_up(first + sizeof(Header), alignment);
    mark(first, start - first, block_header);
    fence(start, size, first + room - start, beside_block);
    reinterpret_cast<Header*>(start)[-1] = {base, room, size, nullptr};
    // As in the terminal, a value that was never set is not zero by luck.
    return std::memset(reinterpret_cast<void*>(start), 0xbe, std::min<Address>(size, 4096));
}

Header& header_of(void* block) {
    const auto start = reinterpret_cast<Address>(block);
    const std::uint8_t how = start < memory_bytes ? *shadow_of(start - 1) : usable;
    if (how != block_header || start % fence_bytes != 0) {
        crash("==1==ERROR: AddressSanitizer: attempting %s",
              how == freed ? "double-free" : "free on address which was not malloc()-ed");
    }
    return static_cast<Header*>(block)[-1];
}

void release(void* block) {
    Header& header = header_of(block);
    live_bytes -= header.size;
    mark(reinterpret_cast<Address>(header.base), header.room, freed);
    (oldest_freed != nullptr ? newest_freed->freed_next : oldest_freed) = &header;
    newest_freed = &header;
    waiting_bytes += header.room;
    while (waiting_bytes > quarantine_bytes) {
        const Header oldest = *oldest_freed;
        oldest_freed = oldest.freed_next;
        waiting_bytes -= oldest.room;
        __real_free(oldest.base);
    }
}

}  // namespace

extern "C" {

void* __wrap_malloc(std::size_t size) {
    return allocate(size);
}

void* __wrap_calloc(std::size_t count, std::size_t size) {
    void* const block = allocate(std::uint64_t{count} * size);
    return std::memset(block, 0, count * size);
}

void* __wrap_aligned_alloc(std::size_t alignment, std::size_t size) {
    return allocate(size, std::max<Address>(alignment, fence_bytes));
}

int __wrap_posix_memalign(void** block, std::size_t alignment, std::size_t size) {
    *block = __wrap_aligned_alloc(alignment, size);
    return 0;
}

void __wrap_free(void* block) {
    if (block != nullptr) {
        release(block);
    }
}

void* __wrap_realloc(void* block, std::size_t size) {
    void* const moved = allocate(size);
    if (block != nullptr) {
        std::memcpy(moved, block, std::min<Address>(size, header_of(block).size));
        release(block);
    }
    return moved;
}

int __sanitizer_install_malloc_and_free_hooks(void (*on_malloc)(const volatile void*, std::size_t),
                                              void (* /*on_free*/)(const volatile void*)) {
    malloc_hook = on_malloc;
    return 1;
}

std::size_t __sanitizer_get_current_allocated_bytes() {
    return live_bytes;
}
}
// NOLINTEND(bugprone-reserved-identifier, performance-no-int-to-ptr)

}  // namespace browser
