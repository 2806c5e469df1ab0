// The browser's C++ library cannot unwind. A `throw` ends in `on_throw`, and no `catch` ever runs.
#pragma once

#include <typeinfo>

namespace browser {

/// The object of a `throw`.
struct Thrown {
    void* object;
    const std::type_info* type;

    /// What `catch (const T&)` would see, or null if that would let it pass.
    template <typename T>
    [[nodiscard]] const T* as() const {
        return static_cast<const T*>(caught_as(typeid(T)));
    }

private:
    [[nodiscard]] const void* caught_as(const std::type_info& handler) const;
};

/// The grader and the worker each define this.
[[noreturn]] void on_throw(Thrown thrown);

}  // namespace browser
