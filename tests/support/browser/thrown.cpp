#include "support/browser/thrown.hpp"

#include <cstdlib>

namespace browser {
namespace {

/// The virtual functions that libc++abi gives every type_info. It installs no header for them.
struct Matcher : std::type_info {
    virtual void unused_first() const = 0;
    virtual void unused_second() const = 0;
    virtual bool can_catch(const std::type_info* thrown, void*& object) const = 0;
};

}  // namespace

const void* Thrown::caught_as(const std::type_info& handler) const {
    void* adjusted = object;
    return static_cast<const Matcher&>(handler).can_catch(type, adjusted) ? adjusted : nullptr;
}

}  // namespace browser

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {

void* __cxa_allocate_exception(std::size_t size) noexcept {
    return std::malloc(size);
}

void __cxa_free_exception(void* object) noexcept {
    std::free(object);
}

void __cxa_throw(void* object, std::type_info* type, void* (* /*destroy*/)(void*)) {
    browser::on_throw({object, type});
}

/// Only a `throw;` outside any `catch` can get here.
void __cxa_rethrow() {
    std::abort();
}
}
// NOLINTEND(bugprone-reserved-identifier)
