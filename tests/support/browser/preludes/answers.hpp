// Precompiled for every answer. The templates that `warm_up` uses are compiled with it, once.

// A failed check of the standard library is to say what it was, and not only trap.
// NOLINTBEGIN(bugprone-reserved-identifier)
#define _LIBCPP___ASSERTION_HANDLER
#define _LIBCPP_ASSERTION_HANDLER(message) _LIBCPP_VERBOSE_ABORT("%s", message)
// NOLINTEND(bugprone-reserved-identifier)
#include <__verbose_abort>
// With GCC's library, exercise.hpp brings in most of these.
#include <cstdint>
#include <iterator>
#include <limits>
#include <tuple>
#include <utility>

#include "exercise.hpp"

namespace hullbook_prelude {

template <typename T>
void use_vector(const T& item) {
    std::vector<T> list{item};
    std::vector<T> other(1);
    std::vector<T> copy = list;
    list = std::vector<T>(1, item);
    list = std::vector<T>(copy.begin(), copy.end());
    list = other;
    list = {item};
    list.reserve(2);
    list.resize(2);
    list.push_back(item);
    list.push_back(T(item));
    list.insert(list.end(), other.begin(), other.end());
    list.insert(list.begin(), list.front());
    list.erase(list.begin());
    list.erase(list.begin(), list.end() - 1);
    std::reverse(list.begin(), list.end());
    std::rotate(list.begin(), list.begin(), list.end());
    list[0] = list.back();
    list.pop_back();
    list.clear();
}

inline void warm_up() {
    use_vector(exercise::Handle());
    use_vector(exercise::Point2());
    use_vector(exercise::Index());
    use_vector(double());
}

}  // namespace hullbook_prelude
