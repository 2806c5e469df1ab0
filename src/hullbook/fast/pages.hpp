/// \file
/// Large arrays that are cheap to touch for the first time.
#pragma once

#include <cstddef>
#include <vector>

namespace hullbook::fast {

/// Tells the system that huge pages would suit this memory. It is only advice, and only Linux gets
/// it. Each small page costs a fault when first touched, which can take longer than the work on it.
void advise_huge_pages(void* start, std::size_t bytes);

/// Reserves room, with that advice if there are several megabytes of it.
template <typename T>
void reserve_large(std::vector<T>& items, std::size_t count) {
    items.reserve(count);
    if (count * sizeof(T) >= std::size_t{4} << 20) {
        advise_huge_pages(items.data(), count * sizeof(T));
    }
}

}  // namespace hullbook::fast
